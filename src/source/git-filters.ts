import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../util/collections.js';
import { gitBytes } from './git.js';
import { isUnreadable, type Tree, withByteReader } from './tree.js';

const ATTRIBUTES = ['filter', 'ident', 'working-tree-encoding'];

/**
 * Wraps a commit and the work tree so that both read as a checkout would write them. Git stores some files through a
 * clean filter, so the two would otherwise differ even where nothing was edited.
 */
export async function applyGitFilters(root: string, base: Tree, head: Tree): Promise<{ base: Tree; head: Tree }> {
  const local = join(root, '.git/info/attributes');
  const rules = [
    existsSync(local) ? readFileSync(local) : '',
    ...head
      .list()
      .filter((path) => /(^|\/)\.gitattributes$/.test(path))
      .map((path) => head.bytes(path)),
  ].join('\n');
  if (!ATTRIBUTES.some((name) => rules.includes(name))) return { base, head };

  const paths = unique([...head.list(), ...base.list()]);
  const answers = gitBytes(root, ['check-attr', '-z', '--stdin', ...ATTRIBUTES], paths.join('\0'))
    .toString()
    .split('\0');
  const filtered = new Set(
    answers.filter((_, index) => index % 3 === 0 && !/^(unspecified|unset)$/.test(answers[index + 2] ?? 'unset')),
  );
  // Objects are written to a temporary repository, so that the user's repository is not modified.
  const env = { GIT_OBJECT_DIRECTORY: join((await import('./fetch.js')).createTempRepository(), 'objects') };
  const checkedOut = (tree: Tree, isStored: boolean): Tree =>
    withByteReader(tree, (path) => {
      const content = tree.bytes(path);
      if (!filtered.has(path) || isUnreadable(content)) return content;
      const id = gitBytes(
        root,
        ['hash-object', '-w', '--stdin', isStored ? '--no-filters' : `--path=${path}`],
        content,
        env,
      );
      return gitBytes(root, ['cat-file', '--filters', `--path=${path}`, id.toString().trim()], undefined, env);
    });
  return { base: checkedOut(base, true), head: checkedOut(head, false) };
}
