import { isIgnored } from '../../source/ignored.js';
import { exists, isUnreadable, type TextFile, type Tree, type Unreadable } from '../../source/tree.js';
import { code } from '../../util/words.js';
import type { Node } from '../../yaml/nodes.js';
import { field, fieldText, itemsOf, type ScalarNode, scalarsOf, select, walk } from '../../yaml/nodes.js';
import { narrow, placeOf, type ReadProblem, startOf } from '../../yaml/places.js';
import { locationsOf } from './artifacts.js';
import { variablesIn } from './env-file.js';
import { isDeferred } from './expressions.js';
import type { SpecDocument } from './model.js';
import { unreadableProblem } from './unreadable.js';

/** On seeing this anywhere in a spec, even in a comment, the vendor's CLI first runs it through the user's Compose. */
export const ENV_FILE_MARK = 'env_file:';

export function isRewrittenByCompose({ kind, root }: SpecDocument): boolean {
  return kind === 'compose' && root !== undefined && root.source.text.includes(ENV_FILE_MARK);
}

/** Reads the files that a compose spec names: `env_file`, configs and secrets. */
export function withComposeFiles(document: SpecDocument, tree: Tree): SpecDocument {
  const { root } = document;
  if (document.kind !== 'compose' || !root) return document;
  const problems = [...document.problems];
  const inputs = [...document.inputs];
  const locate = (name: string): string => {
    const paths = locationsOf(document, name);
    inputs.push(...paths);
    return paths.find((path) => exists(tree, path) && !path.startsWith('..')) ?? (paths[0] as string);
  };
  const named = (nodes: ScalarNode[]): [string, ScalarNode][] =>
    nodes.filter(({ value }) => !isDeferred(String(value))).map((node) => [locate(String(node.value)), node]);
  const report = (problem: ReadProblem): number => problems.push({ ...problem, severity: 'warning' });
  const reportUnread = (path: string, node: ScalarNode, content: Unreadable): void => {
    const isWrittenLater =
      content.why === 'missing' && locationsOf(document, String(node.value)).some((place) => isIgnored(tree, place));
    const message = `Git ignores ${code(path)}, so a step before the build must write it.`;
    if (isWrittenLater) problems.push({ rule: 'missing-file', severity: 'notice', message, at: placeOf(node) });
    else report(unreadableProblem('missing-file', 'The file', path, content, placeOf(node)));
  };

  for (const [path, node] of named(scalarsOf([...select(root, 'configs.*.file'), ...select(root, 'secrets.*.file')]))) {
    const content = tree.bytes(path);
    if (isUnreadable(content) && content.why !== 'too-large') reportUnread(path, node, content);
  }

  const entries = select(root, 'services.*.env_file').flatMap(envFileEntries);
  const envFiles = new Map<number, TextFile>();
  let allRead = true;
  for (const entry of entries) {
    for (const [path, node] of named(scalarsOf([field(entry, 'path') ?? entry]))) {
      const content = tree.read(path);
      if (!isUnreadable(content)) envFiles.set(entry.start, content);
      else if (content.why !== 'missing' || fieldText(entry, 'required') !== 'false') {
        allRead = false;
        reportUnread(path, node, content);
      }
    }
  }
  for (const { path, encoding } of envFiles.values()) {
    if (encoding === 'utf-8') continue;
    report({
      rule: 'file-encoding',
      message: 'Compose cannot read an env file in UTF-16. Save it as UTF-8.',
      at: startOf(path),
    });
  }
  if (entries.length === 0) return { ...document, inputs, problems };
  const read = tree.read(locate('.env'));
  const dotEnv = isUnreadable(read) ? undefined : read;
  if (allRead) problems.push(...unsetVariables(document, [...envFiles.values(), ...(dotEnv ? [dotEnv] : [])]));
  return { ...document, inputs, problems, envFiles, dotEnv };
}

/** `env_file` is one path, or a list of paths and of maps with a `path`. */
export function envFileEntries(node: Node | undefined): Node[] {
  return node?.kind === 'scalar' ? [node] : itemsOf(node);
}

/** With `env_file` in the text, Compose fills in every `${NAME}`, those in hook scripts too. */
function unsetVariables({ root }: SpecDocument, envFiles: TextFile[]): ReadProblem[] {
  const defined = new Set(envFiles.flatMap(variablesIn).map(({ name }) => name));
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
