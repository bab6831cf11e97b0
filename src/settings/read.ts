import { UsageError } from '../errors.js';
import { type MatrixSetting, misspeltCloud } from '../render/matrix.js';
import { parsePath } from '../render/values.js';
import { RULES_BY_ID } from '../rules/index.js';
import { checkShape } from '../schema/check.js';
import { explainFaults } from '../schema/explain.js';
import { settingsShape } from '../schema/settings.js';
import { settings as validator } from '../schema/validators.js';
import { serverOf } from '../source/access.js';
import { isUnreadable, type Tree } from '../source/tree.js';
import { CLOUDS } from '../spec/clouds.js';
import { CLOUD, canonicalDimension, REGION } from '../spec/dimensions.js';
import { unreadableProblem } from '../spec/unreadable.js';
import { code, didYouMean, nearest } from '../words.js';
import { entriesOf, isNull, itemsOf, type Node, type ScalarNode, scalarsOf } from '../yaml/nodes.js';
import { parseYaml } from '../yaml/parse.js';
import { placeOf, type ReadProblem, type Severity, sourceOf, sourceOfText, startOf, textOf } from '../yaml/places.js';
import type { Settings } from './settings.js';

export interface SettingsFile {
  /** Those that are valid. */
  settings: Partial<Settings>;
  problems: ReadProblem[];
  exists: boolean;
}

type Complain = (node: Node, message: string) => void;

const RULE = 'invalid-settings';

export function readSettingsFile(tree: Tree, path: string): SettingsFile {
  const file = tree.read(path);
  if (isUnreadable(file)) {
    const exists = file.why !== 'missing';
    return {
      settings: {},
      exists,
      problems: exists ? [unreadableProblem(RULE, 'The file', path, file, startOf(path))] : [],
    };
  }
  // YAML 1.2 here, so that `off` is a word.
  const { root, problems } = parseYaml(sourceOf(file), 'v3');
  const complain: Complain = (node, message) => problems.push({ rule: RULE, message, at: placeOf(node) });
  const settings = root && !isNull(root) ? settingsFrom(root, problems, complain) : {};
  return {
    settings,
    exists: true,
    problems: problems.map(({ message, at, fix }) => ({ rule: RULE, message, at, fix })),
  };
}

/** The matrix as an input or a flag gives it. */
export function parseMatrix(text: string, subject: string): MatrixSetting {
  const { root, problems } = parseYaml(sourceOfText(subject, text), 'v3');
  const fail = (line: number | undefined, message: string): never => {
    throw new UsageError(`${subject}, line ${line ?? 1}: ${message}`);
  };
  if (root?.kind !== 'map')
    return fail(problems[0]?.at.line, problems[0]?.message ?? 'Write a map such as `aws: [us-east-1]`.');
  return matrixFrom(root, (node, message) => fail(placeOf(node).line, message));
}

function settingsFrom(root: Node, problems: ReadProblem[], complain: Complain): Partial<Settings> {
  const faults = checkShape(root, settingsShape, validator);
  problems.push(...explainFaults(faults, 'settings'));
  const faulty = new Set(faults.filter(({ kind }) => kind !== 'unknown').map(({ site }) => site.node));
  const valid = (node: Node | undefined): Node | undefined =>
    node && !faulty.has(node) && !isNull(node) ? node : undefined;
  const nodeAt = (name: string): Node | undefined =>
    valid(root.kind === 'map' ? root.entries.get(name)?.value : undefined);
  const scalar = <T>(name: string): T | undefined => (nodeAt(name) as ScalarNode | undefined)?.value as T | undefined;
  const each = <T>(name: string, parse: (text: string) => T | undefined, expected = ''): T[] | undefined => {
    const node = nodeAt(name);
    return (
      node &&
      scalarsOf([node, ...itemsOf(node)].map(valid)).flatMap((item) => {
        const parsed = parse(String(item.value));
        if (parsed === undefined) complain(item, `${code(String(item.value))} is not ${expected}.`);
        return parsed === undefined ? [] : [parsed];
      })
    );
  };

  const rules = new Map<string, Severity | 'off'>();
  for (const { name, key, value } of entriesOf(nodeAt('rules'))) {
    if (!RULES_BY_ID.has(name))
      complain(key, `${code(name)} is not a rule.${didYouMean(nearest(name, RULES_BY_ID.keys()))}`);
    else if (valid(value)) rules.set(name, (value as ScalarNode).value as Severity);
  }
  const matrix = nodeAt('matrix');
  const valuePath = 'a value path such as `image.tag` or `podAnnotations["a.b/c"]`';
  return {
    specs: each('specs', (text) => text.split('\n'))?.flat(),
    matrix: matrix && matrixFrom(matrix, (node, message) => faulty.has(node) || complain(node, message)),
    failOn: scalar('fail-on'),
    onlyNew: scalar('only-new'),
    rules,
    ignore: each('ignore', parsePath, valuePath),
    ignoreFields: each('ignore-fields', parsePath, 'a field path such as `image` or `environment.BUILD_ID`'),
    mask: each('mask', parsePath, valuePath),
    allowOrigins: each('allow-origins', serverOf, 'an address such as `https://git.example.com`'),
    repo: each('repo', (text) => /^[^/\s]+\/[^/\s]+$/.exec(text)?.[0], 'of the form `OWNER/NAME`'),
    charts: scalar('charts'),
    comment: scalar('comment'),
    commentId: scalar('comment-id'),
    review: scalar('review'),
    checkRun: scalar('check-run'),
    labels: scalar('labels'),
    failOnBreaking: scalar('fail-on-breaking'),
    acceptLabel: scalar('accept-label'),
  };
}

function matrixFrom(root: Node, complain: Complain): MatrixSetting {
  const matrix: MatrixSetting = { others: new Map() };
  const addCloud = (cloud: string, node: Node, regions: string[]): void => {
    const intended = misspeltCloud(cloud);
    if (intended) complain(node, `${code(cloud)} is not a cloud.${didYouMean(intended)}`);
    else
      matrix.clouds = (matrix.clouds ?? new Map()).set(cloud, [
        ...new Set([...(matrix.clouds?.get(cloud) ?? []), ...regions]),
      ]);
  };
  for (const { name, key, value } of entriesOf(root)) {
    const items = value.kind === 'list' ? value.items : [value];
    const nested = items.find(({ kind }) => kind !== 'scalar');
    if (nested) complain(nested, `${code(name)} takes a list of values.`);
    const values = [...new Set(scalarsOf(items).map((item) => (item.plain ? textOf(item) : String(item.value))))];
    const dimension = canonicalDimension(name);
    if (dimension === CLOUD) for (const cloud of values) addCloud(cloud, value, []);
    else if (dimension === REGION) matrix.regions = values;
    else if (dimension.includes('.')) {
      if (values.length > 0) matrix.others.set(dimension, values);
    } else if (misspeltCloud(name) || CLOUDS.includes(name)) addCloud(name, key, values);
    else complain(key, `${code(name)} is neither a cloud nor a dimension.${didYouMean(`var.${name}`)}`);
  }
  return matrix;
}
