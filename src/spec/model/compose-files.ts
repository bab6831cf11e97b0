import { isGitIgnored } from '../../source/gitignore.js';
import { existsInTree, isUnreadable, type TextFile, type Tree, type Unreadable } from '../../source/tree.js';
import { code } from '../../util/words.js';
import {
  filterScalars,
  getField,
  getFieldText,
  getItems,
  type Node,
  type ScalarNode,
  selectNodes,
  walkNodes,
} from '../../yaml/nodes.js';
import { createLinePlace, type Diagnostic, findInSpan, toPlace } from '../../yaml/places.js';
import { resolvePathCandidates } from './artifacts.js';
import { parseEnvFile } from './env-file.js';
import { isDeferred } from './expressions.js';
import type { SpecDocument } from './model.js';
import { createUnreadableDiagnostic } from './unreadable.js';

/** If this text occurs anywhere in a spec, even in a comment, the vendor's CLI preprocesses the spec with Compose. */
export const ENV_FILE_MARKER = 'env_file:';

export function isRewrittenByCompose({ kind, root }: SpecDocument): boolean {
  return kind === 'compose' && root !== undefined && root.source.text.includes(ENV_FILE_MARKER);
}

/** Reads the env files, configs and secrets that a compose spec refers to. */
export function loadComposeFiles(document: SpecDocument, tree: Tree): SpecDocument {
  const { root } = document;
  if (document.kind !== 'compose' || !root) return document;
  const problems = [...document.problems];
  const inputs = [...document.inputs];
  const locate = (name: string): string => {
    const paths = resolvePathCandidates(document, name);
    inputs.push(...paths);
    return paths.find((path) => existsInTree(tree, path) && !path.startsWith('..')) ?? (paths[0] as string);
  };
  const resolvePaths = (nodes: ScalarNode[]): [string, ScalarNode][] =>
    nodes.filter(({ value }) => !isDeferred(String(value))).map((node) => [locate(String(node.value)), node]);
  const warn = (problem: Diagnostic): number => problems.push({ ...problem, severity: 'warning' });
  const reportUnreadable = (path: string, node: ScalarNode, content: Unreadable): void => {
    const isGenerated =
      content.why === 'missing' &&
      resolvePathCandidates(document, String(node.value)).some((place) => isGitIgnored(tree, place));
    const message = `Git ignores ${code(path)}, so a step before the build must write it.`;
    if (isGenerated) problems.push({ rule: 'missing-file', severity: 'notice', message, at: toPlace(node) });
    else warn(createUnreadableDiagnostic('missing-file', 'The file', path, content, toPlace(node)));
  };

  for (const [path, node] of resolvePaths(
    filterScalars([...selectNodes(root, 'configs.*.file'), ...selectNodes(root, 'secrets.*.file')]),
  )) {
    const content = tree.bytes(path);
    if (isUnreadable(content) && content.why !== 'too-large') reportUnreadable(path, node, content);
  }

  const entries = selectNodes(root, 'services.*.env_file').flatMap(getEnvFileEntries);
  const envFiles = new Map<number, TextFile>();
  let allRead = true;
  for (const entry of entries) {
    for (const [path, node] of resolvePaths(filterScalars([getField(entry, 'path') ?? entry]))) {
      const content = tree.read(path);
      if (!isUnreadable(content)) envFiles.set(entry.start, content);
      else if (content.why !== 'missing' || getFieldText(entry, 'required') !== 'false') {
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
      at: createLinePlace(path),
    });
  }
  if (entries.length === 0) return { ...document, inputs, problems };
  const read = tree.read(locate('.env'));
  const dotEnv = isUnreadable(read) ? undefined : read;
  if (allRead) problems.push(...findUnsetVariables(document, [...envFiles.values(), ...(dotEnv ? [dotEnv] : [])]));
  return { ...document, inputs, problems, envFiles, dotEnv };
}

/** Lists the entries of an `env_file`, which is one path or a list of paths and of maps with a `path`. */
export function getEnvFileEntries(node: Node | undefined): Node[] {
  return node?.kind === 'scalar' ? [node] : getItems(node);
}

/** Reports each `${NAME}` that no env file sets. Compose interpolates the whole spec, including hook scripts. */
function findUnsetVariables({ root }: SpecDocument, envFiles: TextFile[]): Diagnostic[] {
  const defined = new Set(envFiles.flatMap(parseEnvFile).map(({ name }) => name));
  const problems: Diagnostic[] = [];
  walkNodes(root, (node, keys) => {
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
        at: toPlace(findInSpan(node, written) ?? node),
      });
    }
  });
  return problems;
}
