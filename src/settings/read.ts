import { unique } from '../collections.js';
import { UsageError } from '../errors.js';
import { type MatrixSetting, misspeltCloud } from '../render/matrix.js';
import { parsePath } from '../render/values.js';
import { RULES_BY_ID } from '../rules/index.js';
import type { Fault } from '../schema/check.js';
import { checkShape } from '../schema/check.js';
import { explainFaults } from '../schema/explain.js';
import { settingsShape } from '../schema/settings.js';
import { settings as validator } from '../schema/validators.js';
import { exists, isUnreadable, type Tree } from '../source/tree.js';
import { CLOUDS } from '../spec/clouds.js';
import { CLOUD, canonicalDimension, REGION } from '../spec/dimensions.js';
import { OTHER_SETTINGS_FILE, SETTINGS_FILE } from '../spec/discover.js';
import { unreadableProblem } from '../spec/unreadable.js';
import { code, didYouMean, nearest } from '../words.js';
import { entriesOf, isNull, itemsOf, type Node, type ScalarNode, scalarsOf } from '../yaml/nodes.js';
import { parseLeniently } from '../yaml/parse.js';
import { placeOf, type ReadProblem, type Severity, sourceOf, sourceOfText, startOf, textOf } from '../yaml/places.js';
import type { Settings } from './settings.js';
import { API_VERSION, KUBE_VERSION, ORIGIN } from './settings.js';

export interface SettingsFile {
  /** Those that are valid. */
  settings: Partial<Settings>;
  problems: ReadProblem[];
  exists: boolean;
}

type Complain = (node: Node, message: string) => void;

const RULE = 'invalid-settings';

/** The settings file that a tree has, under either ending. */
export function settingsPathIn(tree: Tree): string {
  return !exists(tree, SETTINGS_FILE) && exists(tree, OTHER_SETTINGS_FILE) ? OTHER_SETTINGS_FILE : SETTINGS_FILE;
}

export function readSettingsFile(tree: Tree, path = settingsPathIn(tree)): SettingsFile {
  const file = tree.read(path);
  if (isUnreadable(file)) {
    const isThere = file.why !== 'missing';
    return {
      settings: {},
      exists: isThere,
      problems: isThere ? [unreadableProblem(RULE, 'The file', path, file, startOf(path))] : [],
    };
  }
  // YAML 1.2 here, so that `off` is a word.
  const { root, problems } = parseLeniently(sourceOf(file), 'v3');
  const complain: Complain = (node, message) => problems.push({ rule: RULE, message, at: placeOf(node) });
  const settings = root && !isNull(root) ? settingsFrom(root, problems, complain) : {};
  const own: ReadProblem[] = problems.map(({ message, at, fix }) => ({ rule: RULE, message, at, fix }));
  if (path === SETTINGS_FILE && exists(tree, OTHER_SETTINGS_FILE)) {
    const message = `This file is not read, since there is a ${code(SETTINGS_FILE)} too. Merge the two.`;
    own.push({ rule: RULE, severity: 'warning', message, at: startOf(OTHER_SETTINGS_FILE) });
  }
  return { settings, exists: true, problems: own };
}

/** The matrix as an input or a flag gives it. */
export function parseMatrix(text: string, subject: string): MatrixSetting {
  const { root, problems } = parseLeniently(sourceOfText(subject, text), 'v3');
  const fail = (line: number | undefined, message: string): never => {
    throw new UsageError(`${subject}, line ${line ?? 1}: ${message}`);
  };
  if (root?.kind !== 'map')
    return fail(problems[0]?.at.line, problems[0]?.message ?? 'Write a map such as `aws: [us-east-1]`.');
  return matrixFrom(root, (node, message) => fail(placeOf(node).line, message));
}

function settingsFrom(root: Node, problems: ReadProblem[], complain: Complain): Partial<Settings> {
  const faults = checkShape(root, settingsShape, validator);
  const isSwitch = ({ site }: Fault): boolean =>
    site.parent?.entry?.name === 'rules' && typeof (site.node as ScalarNode).value === 'boolean';
  problems.push(
    ...explainFaults(
      faults.filter((fault) => !isSwitch(fault)),
      'settings',
    ),
  );
  for (const node of unique(faults.filter(isSwitch).map(({ site }) => site.node as ScalarNode)))
    complain(node, `A rule is \`error\`, \`warning\`, \`notice\` or \`off\`.${node.value ? '' : didYouMean('off')}`);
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
        // As it is written, since `1.30` is not `1.3`.
        const text = typeof item.value === 'number' ? textOf(item) : String(item.value);
        const parsed = parse(text);
        if (parsed === undefined) complain(item, `${code(text)} is not ${expected}.`);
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
    specsAt: nodeAt('specs') && placeOf(nodeAt('specs') as Node),
    matrix: matrix && matrixFrom(matrix, (node, message) => faulty.has(node) || complain(node, message)),
    failOn: scalar('fail-on'),
    onlyNew: scalar('only-new'),
    rules,
    ignore: each('ignore', parsePath, valuePath),
    ignoreFields: each('ignore-fields', parsePath, 'a field path such as `image` or `environment.BUILD_ID`'),
    mask: each('mask', parsePath, valuePath),
    allowOrigins: each('allow-origins', ORIGIN.parse, ORIGIN.expected),
    strictOrigins: scalar('strict-origins'),
    repo: each('repo', (text) => /^[^/\s]+\/[^/\s]+$/.exec(text)?.[0], 'of the form `OWNER/NAME`'),
    charts: scalar('charts'),
    manifests: scalar('manifests'),
    kubeVersion: each('kube-version', KUBE_VERSION.parse, KUBE_VERSION.expected)?.[0],
    apiVersions: each('api-versions', API_VERSION.parse, API_VERSION.expected),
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
  const matrix: MatrixSetting = { others: new Map(), choices: [] };
  const addCloud = (cloud: string, node: Node, regions: string[]): void => {
    const intended = misspeltCloud(cloud);
    if (cloud.includes(',')) complain(node, `${code(cloud)} is one text. Write ${code(`[${cloud}]`)}.`);
    else if (intended) complain(node, `${code(cloud)} is not a cloud.${didYouMean(intended)}`);
    else
      matrix.clouds = (matrix.clouds ?? new Map()).set(cloud, [
        ...new Set([...(matrix.clouds?.get(cloud) ?? []), ...regions]),
      ]);
  };
  for (const { name, key, value } of entriesOf(root)) {
    const items = value.kind === 'list' ? value.items : [value];
    const nested = items.find(({ kind }) => kind !== 'scalar');
    if (nested) complain(nested, `${code(name)} takes a list of values.`);
    const written = scalarsOf(items).map((item) => ({
      value: item.plain ? textOf(item) : String(item.value),
      at: placeOf(item),
    }));
    const values = unique(written.map((one) => one.value));
    const dimension = canonicalDimension(name);
    const under = CLOUDS.includes(name) ? { dimension: REGION, cloud: name } : { dimension };
    if (under.dimension === REGION || dimension.includes('.'))
      matrix.choices?.push(...written.map((one) => ({ ...one, ...under })));
    if (dimension === CLOUD) for (const cloud of values) addCloud(cloud, value, []);
    else if (dimension === REGION) matrix.regions = values;
    else if (dimension.includes('.')) {
      if (values.length > 0) matrix.others.set(dimension, values);
    } else if (misspeltCloud(name) || CLOUDS.includes(name)) addCloud(name, key, values);
    else
      complain(
        key,
        `${code(name)} is neither a cloud nor a dimension.${didYouMean(nearest(name, [CLOUD, REGION]) ?? `var.${name}`)}`,
      );
  }
  return matrix;
}
