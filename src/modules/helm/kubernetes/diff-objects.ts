// A rendering as a part of its resource's diff: each change of an object once, masked, under the scopes where it holds.

import type { ObjectChange, ObjectDiff, ObjectGroup, ResourceDiff } from '../../../diff/types.js';
import { latest } from '../../../spec/load/pairs.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import { fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { whenOf } from '../../../spec/scopes/when.js';
import { MASKED } from '../../../spec/secrets/find.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { maskText } from '../../../spec/secrets/mask.js';
import { NUMBERED_MASK } from '../../../spec/secrets/sides.js';
import { cached, groupBy, memoize } from '../../../util/collections.js';
import { LimitError } from '../../../util/limits.js';
import type { ChartedPair } from '../chart/chart.js';
import { ifLoaded } from '../chart/chart.js';
import type { KubeObject } from '../render/documents.js';
import { hasKeepPolicy, isInCrds } from '../render/documents.js';
import { maskObject, type Veil } from '../render/masking.js';
import type { ObjectPair } from '../render/pairing.js';
import { digestOf } from '../render/sources.js';
import type { RenderedCase, Rendering } from '../render/types.js';
import { caveatsOf } from './caveats.js';
import { changesBetween, isBookkeeping, restartsPods } from './changes.js';

/** One change of one object. Without `change`, the object goes, or only its pods restart. */
interface Item {
  object: Omit<ObjectDiff, 'changes' | 'restarts'>;
  change?: ObjectChange;
  restarts: boolean;
}

interface Items {
  exact: Item[];
  shown: Item[];
}

const identityOf = memoize(
  ({ object, change }: Item): string => JSON.stringify(object) + fingerprint(change as Value | undefined),
);

export function withManifests(
  diff: ResourceDiff,
  pair: ChartedPair,
  rendering: Rendering | string,
  secrets: Secrets,
): ResourceDiff {
  const [earlier, current] = [pair.charts?.base, pair.charts?.head].map((side) => ifLoaded(side)?.chart);
  // Where neither values nor chart change, nothing is missed by not rendering.
  const isTouched = diff.status !== 'unchanged' || (earlier && current && digestOf(earlier) !== digestOf(current));
  const notRendered = (reason: string): ResourceDiff =>
    isTouched ? { ...diff, unrendered: { when: [{}], reason } } : diff;
  if (typeof rendering === 'string') return notRendered(rendering);
  try {
    const { space, cases, spread, renders, sampled } = rendering;
    const failed = cases.filter(({ objects }) => !objects);
    if (failed.length === cases.length)
      return notRendered(failed[0] ? reasonOf(failed[0]) : 'a layer could not be read');
    const [groups, shown] = groupsOf(rendering, secrets);
    const unrendered = failed[0] &&
      isTouched && { when: whenOf(space, spread(failed.map(({ set }) => set))), reason: reasonOf(failed[0]) };
    return {
      ...diff,
      status: groups.length > 0 && (diff.status === 'unchanged' || diff.status === 'unknown') ? 'changed' : diff.status,
      manifests: { renders, sampled, groups },
      unrendered: unrendered || undefined,
      view: {
        ...diff.view,
        objects: shown,
        caveats: caveatsOf(rendering),
        wholeSpec: diff.view.wholeSpec && groups.length === 0,
      },
    };
  } catch (error) {
    if (error instanceof LimitError) return notRendered(error.message);
    throw error;
  }
}

function reasonOf({ base, head }: RenderedCase): string {
  if (head.result.kind === 'broken') return head.result.reason.split('. ')[0] as string;
  if (head.result.kind === 'refused') return 'Helm cannot render the head';
  return base ? 'Helm cannot render the base' : 'the chart of the base was not loaded';
}

function isSpared({ base, head }: ObjectPair): boolean {
  if (head) return isInCrds(head.source) && !base?.isUpgraded;
  return base !== undefined && (!base.isUpgraded || hasKeepPolicy(base));
}

function groupsOf({ space, cases, spread }: Rendering, secrets: Secrets): [exact: ObjectGroup[], shown: ObjectGroup[]] {
  const numbers = new Map<string, number>();
  const placeholder = (hidden: string): string => `(masked#${cached(numbers, hidden, () => numbers.size + 1)})`;
  const known = new Map<ObjectPair[], Items[]>();
  const described = cases.flatMap(({ set, objects, veil }) =>
    objects
      ? cached(known, objects, () => objects.map((pair) => itemsOf(pair, veil(secrets), placeholder))).map((items) => ({
          set,
          items,
        }))
      : [],
  );
  const groups = (form: keyof Items, finish: (change: ObjectChange) => ObjectChange): ObjectGroup[] => {
    const all = described.flatMap(({ set, items }) => items[form].map((item) => ({ item, set })));
    const merged = [...groupBy(all, ({ item }) => identityOf(item)).values()].map((same) => ({
      item: same[0].item,
      set: spread(same.map(({ set }) => set)),
    }));
    return [...groupBy(merged, ({ set }): ScopeSet => set)]
      .sort(([a], [b]) => space.count(b) - space.count(a))
      .map(([set, same]) => ({
        when: whenOf(space, set),
        objects: [
          ...groupBy(
            same.map(({ item }) => item),
            ({ object }) => JSON.stringify(object),
          ).values(),
        ].map((own) => ({
          ...own[0].object,
          restarts: own.some(({ restarts }) => restarts),
          changes: own.flatMap(({ change }) => (change ? finish(change) : [])),
        })),
      }));
  };
  return [groups('exact', unnumbered), groups('shown', (change) => change)];
}

function itemsOf(pair: ObjectPair, veil: Veil, placeholder: (hidden: string) => string): Items {
  const { base, head } = pair;
  const current = latest<KubeObject>(pair);
  const { kind, name, namespace } = current;
  const status = base && head ? 'changed' : head ? 'added' : 'removed';
  const object = {
    kind,
    name: maskText(name, veil.secrets),
    namespace: namespace && maskText(namespace, veil.secrets),
    status,
    ...(isSpared(pair) && { spared: true as const }),
  } as const;
  if (!head) return { exact: [{ object, restarts: false }], shown: [{ object, restarts: false }] };
  const masked = (own: KubeObject, other?: KubeObject): ValueMap =>
    maskObject(own.body, other?.body, veil, placeholder);
  const [before, after] = [base ? masked(base, head) : {}, masked(head, base)];
  const items = (intoLists: boolean): Item[] => {
    const all = changesBetween(before, after, intoLists).map((change) => ({
      object,
      change,
      restarts: Boolean(base) && restartsPods(head, change),
    }));
    const own = all.filter(({ change }) => !isBookkeeping(change));
    const restartsUnseen = all.some(({ restarts }) => restarts) && !own.some(({ restarts }) => restarts);
    return restartsUnseen ? [...own, { object, restarts: true }] : own;
  };
  return { exact: items(false), shown: items(true) };
}

function unnumbered(change: ObjectChange): ObjectChange {
  let masked = false as boolean;
  const visit = (value: Value): Value => {
    if (Array.isArray(value)) return value.map(visit);
    if (isValueMap(value)) return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, visit(child)]));
    const plain = typeof value === 'string' ? value.replace(NUMBERED_MASK, MASKED) : value;
    masked ||= plain !== value;
    return plain;
  };
  const { before, after } = change;
  const sides = {
    ...(before !== undefined && { before: visit(before) }),
    ...(after !== undefined && { after: visit(after) }),
  };
  return { ...change, ...sides, ...(masked && { masked: true }) };
}
