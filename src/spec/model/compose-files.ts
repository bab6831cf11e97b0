import { isIgnored } from '../../source/ignored.js';
import { exists, isUnreadable, type TextFile, type Tree, type Unreadable } from '../../source/tree.js';
import { code } from '../../util/words.js';
import { field, fieldText, itemsOf, type Node, type ScalarNode, scalarsOf, select, walk } from '../../yaml/nodes.js';
import { narrow, placeOf, type ReadProblem, startOf } from '../../yaml/places.js';
import { locationsOf } from './artifacts.js';
import { variablesIn } from './env-file.js';
import { isDeferred } from './expressions.js';
import type { SpecDocument } from './model.js';
import { unreadableProblem } from './unreadable.js';

/** If this text occurs anywhere in a spec, even in a comment, the vendor's CLI preprocesses the spec with Compose. */
export const ENV_FILE_MARK = 'env_file:';

export function isRewrittenByCompose({ kind, root }: SpecDocument): boolean {
  return kind === 'compose' && root !== undefined && root.source.text.includes(ENV_FILE_MARK);
}

/** Reads the env files, configs and secrets that a compose spec refers to. */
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
  const resolvePaths = (nodes: ScalarNode[]): [string, ScalarNode][] =>
    nodes.filter(({ value }) => !isDeferred(String(value))).map((node) => [locate(String(node.value)), node]);
  const warn = (problem: ReadProblem): number => problems.push({ ...problem, severity: 'warning' });
  const reportUnreadable = (path: string, node: ScalarNode, content: Unreadable): void => {
    const isGenerated =
      content.why === 'missing' && locationsOf(document, String(node.value)).some((place) => isIgnored(tree, place));
    const message = `Git ignores ${code(path)}, so a step before the build must write it.`;
    if (isGenerated) problems.push({ rule: 'missing-file', severity: 'notice', message, at: placeOf(node) });
    else warn(unreadableProblem('missing-file', 'The file', path, content, placeOf(node)));
  };

  for (const [path, node] of resolvePaths(
    scalarsOf([...select(root, 'configs.*.file'), ...select(root, 'secrets.*.file')]),
  )) {
    const content = tree.bytes(path);
    if (isUnreadable(content) && content.why !== 'too-large') reportUnreadable(path, node, content);
  }

  const entries = select(root, 'services.*.env_file').flatMap(envFileEntries);
  const envFiles = new Map<number, TextFile>();
  let allRead = true;
  for (const entry of entries) {
    for (const [path, node] of resolvePaths(scalarsOf([field(entry, 'path') ?? entry]))) {
      const content = tree.read(path);
      if (!isUnreadable(content)) envFiles.set(entry.start, content);
      else if (content.why !== 'missing' || fieldText(entry, 'required') !== 'false') {
        allRead = false;
        reportUnreadable(path, node, content);
      }
    }
  }
  for (const { path, encoding } of envFiles.values()) {
    if (encoding === 'utf-8') continue;
    warn({
      rule: 'file-encoding',
      message: 'Compose cannot read an env file in UTF-16. Save it as UTF-8.',
      at: startOf(path),
    });
  }
  if (entries.length === 0) return { ...document, inputs, problems };
  const read = tree.read(locate('.env'));
  const dotEnv = isUnreadable(read) ? undefined : read;
  if (allRead) problems.push(...findUnsetVariables(document, [...envFiles.values(), ...(dotEnv ? [dotEnv] : [])]));
  return { ...document, inputs, problems, envFiles, dotEnv };
}

/** Lists the entries of an `env_file`, which is one path or a list of paths and of maps with a `path`. */
export function envFileEntries(node: Node | undefined): Node[] {
  return node?.kind === 'scalar' ? [node] : itemsOf(node);
}

/** Reports each `${NAME}` that no env file sets. Compose interpolates the whole spec, including hook scripts. */
function findUnsetVariables({ root }: SpecDocument, envFiles: TextFile[]): ReadProblem[] {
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
