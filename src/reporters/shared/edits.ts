import type { Report } from '../../core/report/report.js';
import type { FieldChange, FieldOverride, ServiceDiff } from '../../diff/types.js';
import type { FieldOrigin } from '../../spec/fields/origin.js';
import type { FieldUse } from '../../spec/fields/uses.js';
import { CLOUD } from '../../spec/model/dimensions.js';
import { fingerprint, type Value } from '../../spec/scopes/values.js';
import type { When } from '../../spec/scopes/when.js';
import { cached, groupBy, memoize, unique, uniqueBy } from '../../util/collections.js';
import { placeKey } from '../../yaml/places.js';
import { shownSides } from './change-lines.js';
import { diffValue } from './diff/values.js';

/** One change, with every service in which it is the same. */
export interface SharedEdit {
  change: FieldChange;
  when: When;
  services: ServiceDiff[];
  /** Each distinct line that brings it about. */
  origins: FieldOrigin[];
  usedBy: FieldUse[];
  /** Services that it would reach, if they did not set the field themselves. */
  overrides: FieldOverride[];
}

/** The changes of the services that stay, each once. */
export const editsOf = memoize(({ services = [], overriddenFields = [] }: Report): SharedEdit[] => {
  const all = services
    .filter(({ status }) => status === 'changed')
    .flatMap((service) => acrossClouds(service).map((one) => ({ service, ...one })));
  const overrides = groupBy(overriddenFields, ({ origin }) => placeKey(origin));
  const effects = new Map<string, string>();
  const same = groupBy(all, ({ when, change }) => {
    const { kind, path, origin } = change;
    const { before = null, after = null } = shownSides(change);
    const effect = isFileChange(change) ? origin.file : fingerprint([before, after]);
    // Two scripts that differ elsewhere still get the same edit.
    const edited = (): string => JSON.stringify(diffValue(before, after).filter(({ sign }) => sign !== ' '));
    return JSON.stringify([
      when,
      kind,
      path,
      kind === 'changed' && !isFileChange(change) ? cached(effects, effect, edited) : effect,
    ]);
  });
  return [...same.values()].map((ones) => {
    const origins = uniqueBy(
      ones.map(({ change }) => change.origin),
      placeKey,
    );
    return {
      change: ones[0].change,
      when: ones[0].when,
      services: unique(ones.map(({ service }) => service)),
      origins,
      usedBy: uniqueBy(
        ones.flatMap(({ change }) => change.usedBy ?? []),
        (use) => JSON.stringify(use),
      ),
      overrides: uniqueBy(
        origins.flatMap((origin) => overrides.get(placeKey(origin)) ?? []),
        ({ file, name }) => `${file}\n${name}`,
      ),
    };
  });
});

/** The same change under the keys of several clouds is one edit, at a path such as `storage.aws/gcp.size`. */
function acrossClouds({ groups }: ServiceDiff): { when: When; change: FieldChange }[] {
  const all = groups.flatMap(({ when, changes }) => {
    const [cloud, other] = when.flatMap((item) => item[CLOUD] ?? []);
    return withMapsWhole(changes).map((change) => ({
      when,
      change,
      step: cloud && !other ? change.path.indexOf(cloud) : -1,
    }));
  });
  const alike = groupBy(all, (one) => {
    const { kind, path, before = null, after = null, origin } = one.change;
    return one.step < 0 ? one : fingerprint([kind, path.with(one.step, ''), before, after, origin.file]);
  });
  return [...alike.values()].map((same) => {
    const [{ when, change, step }] = same;
    if (same.length === 1) return { when, change };
    const clouds = same.map((one) => one.change.path[step] as string);
    return { when: [{ [CLOUD]: clouds }], change: { ...change, path: change.path.with(step, clouds.join('/')) } };
  });
}

/** A map that comes or goes is one edit, though each of its fields is a change. */
function withMapsWhole(changes: FieldChange[]): FieldChange[] {
  const nested = (same: FieldChange[], depth: number): Value => {
    const [first] = same as [FieldChange];
    if (first.path.length === depth) return (first.kind === 'added' ? first.after : first.before) ?? null;
    const below = [...groupBy(same, ({ path }) => path[depth] as string)];
    return Object.fromEntries(below.map(([key, own]) => [key, nested(own, depth + 1)]));
  };
  const maps = groupBy(changes, (change) =>
    change.within && !isFileChange(change) ? JSON.stringify(change.within) : change,
  );
  return [...maps].map(([key, same]) => {
    const [{ kind, within, origin }] = same;
    if (!within || typeof key !== 'string') return same[0];
    return { kind, path: within, [kind === 'added' ? 'after' : 'before']: nested(same, within.length), origin };
  });
}

export function isFileChange({ before, after }: FieldChange): boolean {
  return before === undefined && after === undefined;
}

/** The edits that reach the same services, those that reach most first. */
export function byReach(edits: SharedEdit[]): [SharedEdit, ...SharedEdit[]][] {
  const reach = ({ services }: SharedEdit): string => JSON.stringify(services.map(({ file, name }) => [file, name]));
  return [...groupBy(edits, reach).values()].sort((a, b) => b[0].services.length - a[0].services.length);
}

/** Edits that every service overrides. */
export function idleEdits(report: Report): [FieldOverride, ...FieldOverride[]][] {
  const effective = new Set(editsOf(report).flatMap(({ origins }) => origins.map(placeKey)));
  const idle = report.overriddenFields?.filter(
    ({ kind, origin }) => kind === 'changed' && !effective.has(placeKey(origin)),
  );
  return [...groupBy(idle ?? [], ({ origin }) => placeKey(origin)).values()];
}
