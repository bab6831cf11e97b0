import ignore from 'ignore';
import { confine, isUnreadable, type Tree } from './tree.js';

/** Whether the `.gitignore` files of a tree name a path. Such a file is usually written by a step before the build. */
export function isIgnored(tree: Tree, path: string): boolean {
  const steps = path.length < 300 ? (confine(path)?.split('/') ?? []) : [];
  let ignored = false;
  // A deeper file overrules a higher one.
  for (let depth = 0; depth < steps.length && steps[0] !== '.'; depth++) {
    const rules = tree.read([...steps.slice(0, depth), '.gitignore'].join('/'));
    if (isUnreadable(rules)) continue;
    // A pattern with many stars takes the library exponential time.
    const patterns = rules.text.split(/\r?\n/).filter((line) => line.length < 300 && line.split(/\*+/).length <= 4);
    const verdict = ignore({ ignorecase: false, allowRelativePaths: true })
      .add(patterns)
      .test(steps.slice(depth).join('/'));
    ignored = verdict.ignored || (ignored && !verdict.unignored);
  }
  return ignored;
}
