// What there is to say about the objects that Helm renders.

import type { ObjectDiff, ObjectGroup, ResourceDiff } from '../../diff/types.js';
import { inScopes, isEverywhere } from '../../spec/scopes/scope-words.js';
import { formatPath } from '../../spec/scopes/values.js';
import { groupBy, uniqueBy } from '../../util/collections.js';
import { code, codeList, listOf, plural } from '../../util/words.js';
import type { Diff } from './card.js';
import { pathLines } from './change-lines.js';
import { indented, type Line, signed } from './diff/lines.js';
import { diffValue } from './diff/values.js';

const CRD = 'CustomResourceDefinition';
const MOST_NAMED = 5;
/** A new object is mostly the chart's boilerplate. */
const MOST_LINES_OF_NEW = 40;

/** The objects of a resource that change in some scope, each once. */
export function changedObjects({ manifests }: ResourceDiff): ObjectDiff[] {
  return uniqueBy(manifests?.groups.flatMap(({ objects }) => objects) ?? [], labelOf);
}

/** One sentence on which objects change and which pods restart. */
export function objectsSentence(resource: ResourceDiff): string | undefined {
  const { manifests, status, unrendered, unverified } = resource;
  if (!manifests || status === 'unchanged') return undefined;
  const all = manifests.groups.flatMap(({ objects }) => objects);
  if (status === 'added') return `**In the cluster:** ${countByKind(changedObjects(resource)) || 'no object'}.`;
  const where = unrendered || unverified || manifests.sampled ? ' in the scopes that were rendered' : '';
  const { apis = [], noise, isInstallOnly, hasAssumedNumber } = resource.view.caveats ?? {};
  if (all.length === 0) {
    const hint =
      apis.length > 0
        ? ` The chart also asks whether the cluster has ${codeList(apis, 'or', 3)}: see \`api-versions\`.`
        : '';
    return `**In the cluster:** no object changes${where}${isInstallOnly ? ' on a fresh install' : ''}, with parameters at their defaults${noise ? ' and generated values aside' : ''}.${isInstallOnly ? ' An upgrade could not be rendered, and may differ.' : ''}${hint}`;
  }
  const having = (test: (object: ObjectDiff) => boolean): ObjectDiff[] => uniqueBy(all.filter(test), labelOf);
  const clause = (objects: ObjectDiff[], one: string, many: string): string[] =>
    objects.length > 0 ? [`${namesOf(objects)} ${objects.length > 1 ? many : one}`] : [];
  const restarting = having(({ restarts }) => restarts);
  const isOnlyChanged = (object: ObjectDiff): boolean =>
    object.status === 'changed' && !restarting.some((one) => labelOf(one) === labelOf(object));
  const live = (wanted: ObjectDiff['status']): ObjectDiff[] =>
    having(({ status, spared }) => status === wanted && !spared);
  const clauses = [
    ...clause(live('removed'), 'is deleted', 'are deleted'),
    ...clause(
      having(({ status, spared }) => status === 'removed' && Boolean(spared)),
      'is no longer rendered, and stays',
      'are no longer rendered, and stay',
    ),
    ...clause(live('added'), 'is new', 'are new'),
    ...clause(live('changed').filter(isOnlyChanged), 'changes', 'change'),
    ...clause(restarting, 'changes, and its pods restart', 'change, and their pods restart'),
    ...clause(
      having(({ status, spared }) => status !== 'removed' && Boolean(spared)),
      'differs in `crds/`, which Helm does not upgrade',
      'differ in `crds/`, which Helm does not upgrade',
    ),
  ];
  const touchesPods =
    restarting.length > 0 || live('removed').some(({ kind }) => /^(Deployment|StatefulSet|DaemonSet|Pod)$/.test(kind));
  const pods =
    noise === 'pods' ? ' Pods may restart, since their checksums cover generated values.' : ` No pod restarts${where}.`;
  const assumed = hasAssumedNumber ? ' How many may depend on a number known only at deployment.' : '';
  return `**In the cluster:** ${clauses.join('; ')}.${assumed}${touchesPods ? '' : pods}`;
}

/** The sentence, and under it a folded diff for each set of scopes. */
export function objectDiffs(resource: ResourceDiff): Diff[] {
  const remark = objectsSentence(resource);
  const common = { noun: 'object' as const, notes: [], mayOpen: false };
  const diffs = shownGroups(resource).map((group) => ({
    ...common,
    title: groupTitle(group, resource),
    count: group.objects.length,
    lines: () => groupLines(group),
  }));
  return remark ? [{ ...common, title: '', count: 0, lines: () => [], remark }, ...diffs] : [];
}

export function shownGroups({ status, view }: ResourceDiff): ObjectGroup[] {
  return status === 'added' ? [] : (view.objects ?? []);
}

export function groupTitle({ when }: ObjectGroup, resource: ResourceDiff): string {
  return isEverywhere(when) ? 'Objects, in all scopes' : `Objects, ${inScopes(when, resource)}`;
}

export function labelOf({ kind, namespace, name }: ObjectDiff): string {
  return `${kind} ${namespace ? `${namespace}/` : ''}${name}`;
}

export function stateOf({ status, spared, restarts, changes }: ObjectDiff): string {
  if (status !== 'changed') return status === 'added' ? 'new' : spared ? 'no longer rendered' : 'deleted';
  return restarts ? `pods restart${changes.length === 0 ? ', for a new checksum or version label' : ''}` : '';
}

export function objectLines({ status, changes }: ObjectDiff): Line[] {
  if (status === 'added') {
    const body = Object.fromEntries(
      changes.filter(({ path }) => path[0] !== 'kind').map(({ path, after }) => [path[0], after]),
    );
    const lines = diffValue(undefined, body);
    const rest = lines.length - MOST_LINES_OF_NEW;
    return rest > 2
      ? [...lines.slice(0, MOST_LINES_OF_NEW), ...signed('+', [`# ${plural(rest, 'more line')}`])]
      : lines;
  }
  return pathLines(changes.map((change) => ({ ...change, path: compact(change.path) })));
}

/** CRDs come last, and in a line for all that only come, or change in their schemas. */
function groupLines({ objects }: ObjectGroup): Line[] {
  const isRoutine = ({ kind, status, changes }: ObjectDiff): boolean =>
    kind === CRD &&
    status !== 'removed' &&
    (status === 'added' ||
      changes.every(
        ({ path, kind: how }) => path[0] === 'metadata' || (how === 'changed' && path.at(-1) === 'schema'),
      ));
  const summaries = [...groupBy(objects.filter(isRoutine), ({ status }) => status)].map(
    ([status, same]): Line => ({
      sign: status === 'added' ? '+' : '!',
      text: `${countByKind(same)}: ${listOf(
        same.map(({ name }) => name.split('.')[0] as string),
        'and',
        MOST_NAMED,
      )}`,
      note: status === 'added' ? 'new' : 'another schema or metadata',
    }),
  );
  return [
    ...objects
      .filter((object) => !isRoutine(object))
      .flatMap((object) => [headerOf(object), ...indented(objectLines(object))]),
    ...summaries,
  ];
}

function headerOf(object: ObjectDiff): Line {
  const sign = ({ added: '+', removed: '-', changed: ' ' } as const)[object.status];
  return { sign, text: `${labelOf(object)}:`, note: stateOf(object) || undefined };
}

/** A path as its last key under one line for all the steps above it. */
function compact(path: string[]): string[] {
  const isItem = (step = ''): boolean => step.startsWith('[');
  const joined = (steps: string[]): string =>
    steps
      .map((step, index) => (isItem(step) ? step : formatPath(index ? ['_', step] : [step]).slice(index ? 1 : 0)))
      .join('');
  const split = path.length - (isItem(path.at(-1)) ? 2 : 1);
  const last = path.slice(split).join('');
  return split > 0 ? [joined(path.slice(0, split)), last] : [last];
}

function namesOf(objects: ObjectDiff[]): string {
  if (objects.length > MOST_NAMED) return countByKind(objects);
  const byKind = [...groupBy(objects, kindOf)].map(([kind, same]) => {
    const names = same.map((object) => code(labelOf(object).slice(object.kind.length + 1)));
    return `${same.length > 1 ? severalOf(kind) : kind} ${names.join(', ')}`;
  });
  return listOf(byKind);
}

function countByKind(objects: ObjectDiff[]): string {
  const counts = [...groupBy(objects, kindOf)].map(([kind, { length }]) => plural(length, kind, severalOf(kind)));
  return listOf(counts, 'and', 8).replace(/ more$/, ' more kinds');
}

function severalOf(kind: string): string {
  return kind
    .replace(/(?<![aeiou])y$/, 'ie')
    .replace(/s$/, 'se')
    .replace(/[^`]$/, '$&s');
}

/** A kind comes from the chart, so only a plain word may stand outside backticks. */
function kindOf({ kind }: ObjectDiff): string {
  return kind === CRD ? 'CRD' : /^[A-Z][A-Za-z\d]{0,60}$/.test(kind) ? kind : code(kind);
}
