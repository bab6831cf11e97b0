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
import { readMatrix } from './matrix.js';
import { settingsShape } from './schema.js';
import type { Settings } from './settings.js';
import { API_VERSION, KUBE_VERSION, ORIGIN } from './settings.js';

export interface SettingsFile {
  /** The settings that are valid. */
  settings: Partial<Settings>;
  problems: ReadProblem[];
  exists: boolean;
  /** A mistake that keeps some policy from being applied. */
  unapplied?: ReadProblem;
}

const RULE = 'invalid-settings';

/** Finds a tree's settings file, which may end in `.yaml` or `.yml`. */
export function findSettingsPath(tree: Tree): string {
  return !exists(tree, SETTINGS_FILE) && exists(tree, OTHER_SETTINGS_FILE) ? OTHER_SETTINGS_FILE : SETTINGS_FILE;
}

/** `shown` is the name that findings give the file. */
export function readSettingsFile(tree: Tree, path = findSettingsPath(tree), shown = path): SettingsFile {
  const file = tree.read(path);
  if (isUnreadable(file)) {
    const isThere = file.why !== 'missing';
    return {
      settings: {},
      exists: isThere,
      problems: isThere ? [unreadableProblem(RULE, 'The file', path, file, startOf(shown))] : [],
    };
  }
  // Settings are YAML 1.2, so that `off` is a string.
  const { root, problems } = parseLeniently(sourceOf({ ...file, path: shown }), 'v3');
  const report: Complain = (node, message) => problems.push({ rule: RULE, message, at: placeOf(node) });
  const settings = root && !isNull(root) ? parseSettings(root, problems, report) : {};
  const isInExpression = ({ line }: Place): boolean => !root && /^[\s-]*assert: +[^\s"'|>]/.test(lineText(file, line));
  const diagnostics = problems.map(
    ({ message, at, fix }): ReadProblem => ({
      rule: RULE,
      at,
      ...(isInExpression(at) ? { message: QUOTE_ADVICE } : { message, fix }),
    }),
  );
  if (path === SETTINGS_FILE && exists(tree, OTHER_SETTINGS_FILE)) {
    const message = `This file is not read, since there is a ${code(SETTINGS_FILE)} too. Merge the two.`;
    diagnostics.push({ rule: RULE, severity: 'warning', message, at: startOf(shown.replace(/yaml$/, 'yml')) });
  }
  const start = /^polic\w*:/m.exec(file.text)?.index;
  const losesPolicies =
    start !== undefined && (settings.policies?.length ?? 0) < Math.max(1, itemsOf(field(root, 'policies')).length);
  const unapplied = losesPolicies
    ? diagnostics.find(({ at }) => !root || at.line >= placeInFile(file, start).line)
    : undefined;
  return { settings, exists: true, problems: diagnostics, unapplied };
}

function parseSettings(root: Node, problems: ReadProblem[], report: Complain): Partial<Settings> {
  const violations = checkShape(root, settingsShape, validator);
  const isBooleanSeverity = ({ site }: Fault): boolean =>
    site.parent?.entry?.name === 'rules' && typeof (site.node as ScalarNode).value === 'boolean';
  problems.push(
    ...explainFaults(
      violations.filter((violation) => !isBooleanSeverity(violation)),
      'settings',
    ),
  );
  for (const node of unique(violations.filter(isBooleanSeverity).map(({ site }) => site.node as ScalarNode)))
    report(node, `A rule is \`error\`, \`warning\`, \`notice\` or \`off\`.${node.value ? '' : didYouMean('off')}`);
  const invalid = new Set(violations.filter(({ kind }) => kind !== 'unknown').map(({ site }) => site.node));
  const ifValid = (node: Node | undefined): Node | undefined =>
    node && !invalid.has(node) && !isNull(node) ? node : undefined;
  const getNode = (name: string): Node | undefined =>
    ifValid(root.kind === 'map' ? root.entries.get(name)?.value : undefined);
  const getScalar = <T>(name: string): T | undefined =>
    (getNode(name) as ScalarNode | undefined)?.value as T | undefined;
  const parseEach = <T>(name: string, parse: (text: string) => T | undefined, expected = ''): T[] | undefined => {
    const node = getNode(name);
    return (
      node &&
      scalarsOf([node, ...itemsOf(node)].map(ifValid)).flatMap((item) => {
        // The source text is used, since `1.30` is not `1.3`.
        const text = typeof item.value === 'number' ? textOf(item) : String(item.value);
        const parsed = parse(text);
        if (parsed === undefined) report(item, `${code(text)} is not ${expected}.`);
        return parsed === undefined ? [] : [parsed];
      })
    );
  };

  const containsInvalid = new Set(violations.flatMap(({ site }) => ancestry(site).map(({ node }) => node)));
  const policies = policiesFrom(getNode('policies'), (item) => containsInvalid.has(item), report);
  const ids = [
    ...RULES_BY_ID.keys(),
    ...itemsOf(getNode('policies')).map((item) => ruleOf({ id: fieldText(item, 'id') ?? '' })),
  ];
  const rules = new Map<string, Severity | 'off'>();
  for (const { name, key, value } of entriesOf(getNode('rules'))) {
    if (!ids.includes(name)) report(key, `${code(name)} is not a rule.${didYouMean(nearest(name, ids))}`);
    else if (ifValid(value)) rules.set(name, (value as ScalarNode).value as Severity);
  }
  const matrix = getNode('matrix');
  const valuePath = 'a value path such as `image.tag` or `podAnnotations["a.b/c"]`';
  return {
    specs: parseEach('specs', (text) => text.split('\n'))?.flat(),
    specsAt: getNode('specs') && placeOf(getNode('specs') as Node),
    matrix: matrix && readMatrix(matrix, (node, message) => invalid.has(node) || report(node, message)),
    failOn: getScalar('fail-on'),
    onlyNew: getScalar('only-new'),
    // A policy's findings have severities of their own, so its entry under `rules` is applied here.
    rules: new Map([...rules].filter(([id]) => RULES_BY_ID.has(id))),
    policies: policies.map((policy) => ({ ...policy, severity: rules.get(ruleOf(policy)) ?? policy.severity })),
    ignore: parseEach('ignore', parsePath, valuePath),
    ignoreFields: parseEach('ignore-fields', parsePath, 'a field path such as `image` or `environment.BUILD_ID`'),
    mask: parseEach('mask', parsePath, valuePath),
    allowOrigins: parseEach('allow-origins', ORIGIN.parse, ORIGIN.expected),
    strictOrigins: getScalar('strict-origins'),
    repo: parseEach('repo', (text) => /^[^/\s]+\/[^/\s]+$/.exec(text)?.[0], 'of the form `OWNER/NAME`'),
    charts: getScalar('charts'),
    manifests: getScalar('manifests'),
    kubeVersion: parseEach('kube-version', KUBE_VERSION.parse, KUBE_VERSION.expected)?.[0],
    apiVersions: parseEach('api-versions', API_VERSION.parse, API_VERSION.expected),
    comment: getScalar('comment'),
    commentId: getScalar('comment-id'),
    review: getScalar('review'),
    checkRun: getScalar('check-run'),
    labels: getScalar('labels'),
    failOnBreaking: getScalar('fail-on-breaking'),
    acceptLabel: getScalar('accept-label'),
  };
}
