import { posix } from 'node:path';
import { isUnreadable, type TextFile, type Tree } from '../source/tree.js';
import { code } from '../words.js';
import { field, fieldText, itemsOf, type ScalarNode, scalarsOf, select, walk } from '../yaml/nodes.js';
import { narrow, placeOf, type ReadProblem, startOf } from '../yaml/places.js';
import { isDeferred } from './expressions.js';
import type { SpecDocument } from './model.js';
import { unreadableProblem } from './unreadable.js';

/** Reads the files that a compose spec names: `env_file`, configs and secrets. */
export function withComposeFiles(document: SpecDocument, tree: Tree): SpecDocument {
  const { root, file } = document;
  if (document.kind !== 'compose' || !root) return document;
  const problems = [...document.problems];
  const inputs = [...document.inputs];
  // Paths start where the vendor's CLI is run, which is usually the spec's folder or the repository's root.
  const locate = (name: string): string => {
    const paths = [posix.join(posix.dirname(file), name), posix.normalize(name)];
    inputs.push(...paths);
    const isMissing = (path: string): boolean => (tree.bytes(path) as { why?: string }).why === 'missing';
    return paths.find((path) => !isMissing(path) && !path.startsWith('..')) ?? (paths[0] as string);
  };
  const named = (nodes: ScalarNode[]): [string, ScalarNode][] =>
    nodes.filter(({ value }) => !isDeferred(String(value))).map((node) => [locate(String(node.value)), node]);
  const report = (problem: ReadProblem): number => problems.push({ ...problem, severity: 'warning' });

  for (const [path, node] of named(scalarsOf([...select(root, 'configs.*.file'), ...select(root, 'secrets.*.file')]))) {
    const content = tree.bytes(path);
    if (isUnreadable(content) && content.why !== 'too-large')
      report(unreadableProblem('missing-file', 'The file', path, content, placeOf(node)));
  }

  const entries = select(root, 'services.*.env_file').flatMap((node) =>
    node.kind === 'list' ? itemsOf(node) : [node],
  );
  const required = entries.filter((entry) => fieldText(entry, 'required') !== 'false');
  const envFiles: TextFile[] = [];
  let allRead = true;
  for (const [path, node] of named(scalarsOf(required.map((entry) => field(entry, 'path') ?? entry)))) {
    const content = tree.read(path);
    allRead &&= !isUnreadable(content);
    if (isUnreadable(content)) report(unreadableProblem('missing-file', 'The file', path, content, placeOf(node)));
    else envFiles.push(content);
  }
  for (const { path, encoding } of envFiles) {
    if (encoding === 'utf-8') continue;
    report({
      rule: 'file-encoding',
      message: 'Compose cannot read an env file in UTF-16. Save it as UTF-8.',
      at: startOf(path),
    });
  }
  if (entries.length > 0 && allRead) {
    const dotEnv = tree.read(locate('.env'));
    problems.push(...unsetVariables(document, isUnreadable(dotEnv) ? envFiles : [...envFiles, dotEnv]));
  }
  return { ...document, inputs, problems };
}

/** With `env_file` in the text, Compose fills in every `${NAME}`, those in hook scripts too. */
function unsetVariables({ root }: SpecDocument, envFiles: TextFile[]): ReadProblem[] {
  const lines = envFiles.flatMap(({ text }) => text.split(/\r\n?|\n/));
  const defined = new Set(lines.map((line) => /^(?:export )?([\w.-]+)/.exec(line.trimStart())?.[1]));
  const problems: ReadProblem[] = [];
  walk(root, (node, keys) => {
    if (node.kind !== 'scalar' || typeof node.value !== 'string') return;
    for (const [written, name = ''] of node.value.matchAll(/\$\{(\w{1,200})\}/g)) {
      if (defined.has(name) || name.startsWith('OMCTL_')) continue;
      defined.add(name);
      const inScript = keys.at(-1) === 'commandTemplate';
      const message = inScript
        ? `Since the spec has \`env_file\`, Compose replaces ${code(written)} before this script runs. Write ${code(`$${name}`)} for a shell variable.`
        : `No env file sets ${code(written)}, so it is empty unless the build's environment sets it.`;
      problems.push({
        rule: 'unset-variable',
        severity: inScript ? 'warning' : undefined,
        message,
        at: placeOf(narrow(node, written) ?? node),
      });
    }
  });
  return problems;
}
