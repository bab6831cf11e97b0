import { ruleOf } from '../../modules/policy/policy.js';
import { policiesFrom, QUOTE_ADVICE } from '../../modules/policy/settings.js';
import { exists, isUnreadable, type Tree } from '../../source/tree.js';
import type { Complain } from '../../spec/load/choices.js';
import { OTHER_SETTINGS_FILE, SETTINGS_FILE } from '../../spec/model/discover.js';
import { unreadableProblem } from '../../spec/model/unreadable.js';
import type { Fault } from '../../spec/schema/check.js';
import { ancestry, checkShape } from '../../spec/schema/check.js';
import { explainFaults } from '../../spec/schema/explain.js';
import { settings as validator } from '../../spec/schema/validators.js';
import { parsePath } from '../../spec/scopes/values.js';
import { unique } from '../../util/collections.js';
import { code, didYouMean, nearest } from '../../util/words.js';
import {
  entriesOf,
  field,
  fieldText,
  isNull,
  itemsOf,
  type Node,
  type ScalarNode,
  scalarsOf,
} from '../../yaml/nodes.js';
import { parseLeniently } from '../../yaml/parse.js';
import type { Place } from '../../yaml/places.js';
import {
  lineText,
  placeInFile,
  placeOf,
  type ReadProblem,
  type Severity,
  sourceOf,
  startOf,
  textOf,
} from '../../yaml/places.js';
import { RULES_BY_ID } from '../rules.js';
import { matrixFrom } from './matrix.js';
import { settingsShape } from './schema.js';
import type { Settings } from './settings.js';
import { API_VERSION, KUBE_VERSION, ORIGIN } from './settings.js';

export interface SettingsFile {
  /** Those that are valid. */
  settings: Partial<Settings>;
  problems: ReadProblem[];
  exists: boolean;
  /** A mistake that keeps some policy from being applied. */
  unapplied?: ReadProblem;
}

const RULE = 'invalid-settings';

/** The settings file that a tree has, under either ending. */
export function settingsPathIn(tree: Tree): string {
  return !exists(tree, SETTINGS_FILE) && exists(tree, OTHER_SETTINGS_FILE) ? OTHER_SETTINGS_FILE : SETTINGS_FILE;
}

/** `shown` is the name that findings give the file. */
export function readSettingsFile(tree: Tree, path = settingsPathIn(tree), shown = path): SettingsFile {
  const file = tree.read(path);
  if (isUnreadable(file)) {
    const isThere = file.why !== 'missing';
    return {
      settings: {},
      exists: isThere,
      problems: isThere ? [unreadableProblem(RULE, 'The file', path, file, startOf(shown))] : [],
    };
  }
  // YAML 1.2 here, so that `off` is a word.
  const { root, problems } = parseLeniently(sourceOf({ ...file, path: shown }), 'v3');
  const complain: Complain = (node, message) => problems.push({ rule: RULE, message, at: placeOf(node) });
  const settings = root && !isNull(root) ? settingsFrom(root, problems, complain) : {};
  const isInExpression = ({ line }: Place): boolean => !root && /^[\s-]*assert: +[^\s"'|>]/.test(lineText(file, line));
  const own = problems.map(
    ({ message, at, fix }): ReadProblem => ({
      rule: RULE,
      at,
      ...(isInExpression(at) ? { message: QUOTE_ADVICE } : { message, fix }),
    }),
  );
  if (path === SETTINGS_FILE && exists(tree, OTHER_SETTINGS_FILE)) {
    const message = `This file is not read, since there is a ${code(SETTINGS_FILE)} too. Merge the two.`;
    own.push({ rule: RULE, severity: 'warning', message, at: startOf(shown.replace(/yaml$/, 'yml')) });
  }
  const start = /^polic\w*:/m.exec(file.text)?.index;
  const losesPolicies =
    start !== undefined && (settings.policies?.length ?? 0) < Math.max(1, itemsOf(field(root, 'policies')).length);
  const unapplied = losesPolicies ? own.find(({ at }) => !root || at.line >= placeInFile(file, start).line) : undefined;
  return { settings, exists: true, problems: own, unapplied };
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

  const flawed = new Set(faults.flatMap(({ site }) => ancestry(site).map(({ node }) => node)));
  const policies = policiesFrom(nodeAt('policies'), (item) => flawed.has(item), complain);
  const ids = [
    ...RULES_BY_ID.keys(),
    ...itemsOf(nodeAt('policies')).map((item) => ruleOf({ id: fieldText(item, 'id') ?? '' })),
  ];
  const rules = new Map<string, Severity | 'off'>();
  for (const { name, key, value } of entriesOf(nodeAt('rules'))) {
    if (!ids.includes(name)) complain(key, `${code(name)} is not a rule.${didYouMean(nearest(name, ids))}`);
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
    // A policy's findings have severities of their own, so its entry under `rules` is applied here.
    rules: new Map([...rules].filter(([id]) => RULES_BY_ID.has(id))),
    policies: policies.map((policy) => ({ ...policy, severity: rules.get(ruleOf(policy)) ?? policy.severity })),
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
