import { OTHER } from '../spec/model/dimensions.js';
import { NO_SCOPES, type ScopeSet } from '../spec/scopes/diagram.js';
import { getValueOrigin, type LayerLeaf } from '../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { createScopeFiller, fillTemplate } from '../spec/scopes/template.js';
import { canonicalize, type Value } from '../spec/scopes/values.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../spec/secrets/mask.js';
import { type Masker, maskSides, type NumberedSides } from '../spec/secrets/mask-sides.js';
import { findDifferingSpan } from '../yaml/difference.js';
import { type Place, toPlace } from '../yaml/places.js';
import type { Transition } from './paths.js';
import type { Change } from './types.js';

/** A change, already masked, with the scopes in which it holds. */
export interface ScopedChange {
  change: Change;
  shown?: NumberedSides;
  /** The line inside a list or a text that differs. */
  edited?: Place;
  /** A key that is equal for two changes that differ only in their origin. */
  identity: string;
  set: ScopeSet;
}

/** Evaluates a leaf with its parameters' defaults. The matrix's dimensions stay as expressions unless they are in `fixed`. */
export function evaluateSymbolically(
  space: ScopeSpace,
  leaf: LayerLeaf,
  defaults = true,
  fixed?: Map<string, string>,
): Value {
  const scopeValue = (name: string): string | undefined =>
    fixed?.get(name) ?? (space.dimensions.has(name) ? OTHER : undefined);
  return fillTemplate(leaf.template, createScopeFiller(scopeValue, defaults));
}

export function describeTransition(space: ScopeSpace, transition: Transition, secrets: Secrets): ScopedChange[] {
  const { kind, before, after, set, hiddenDefault } = transition;
  const dimension =
    kind === 'changed' && !hiddenDefault && before && after && findRetypedDimension(space, before, after);
  if (!dimension) return [buildChange(space, transition, secrets)];
  return (space.dimensions.get(dimension) ?? []).flatMap((value) => {
    const subset = space.and(set, space.getScopesWith(dimension, value));
    return subset === NO_SCOPES
      ? []
      : buildChange(space, { ...transition, set: subset }, secrets, new Map([[dimension, value]]));
  });
}

/** When only the type of a tested parameter changed, both sides are equal until its values are filled in. */
function findRetypedDimension(space: ScopeSpace, before: LayerLeaf, after: LayerLeaf): string | undefined {
  const slots = after.slots.filter(({ dimension }) => space.dimensions.has(dimension));
  if (
    slots.length === 0 ||
    canonicalize(evaluateSymbolically(space, before)) !== canonicalize(evaluateSymbolically(space, after))
  )
    return undefined;
  const retyped = slots.find((slot) =>
    before.slots.some((old) => old.dimension === slot.dimension && old.parameter?.type !== slot.parameter?.type),
  );
  return (retyped ?? slots[0])?.dimension;
}

function buildChange(
  space: ScopeSpace,
  transition: Transition,
  secrets: Secrets,
  fixed?: Map<string, string>,
): ScopedChange {
  const { kind, path, before, after, set, hiddenDefault } = transition;
  const [old, current] = [before, after].map((leaf) => leaf && evaluateSymbolically(space, leaf, true, fixed));
  const options = getMaskOptions(before, after);
  options.everything ||= hiddenDefault;

  const createMasker = (value: Value | undefined): Masker | undefined =>
    value === undefined ? undefined : (placeholder) => maskValue(value, path, secrets, { ...options, placeholder });
  const { masked, shown, ...sides } = maskSides(createMasker(old), createMasker(current), options.everything);
  const change: Change = {
    kind,
    path: path.map(maskKey),
    ...sides,
    origin: getValueOrigin((after ?? before) as LayerLeaf),
  };
  let formulaMasked: true | undefined;
  if (kind === 'rewired' && before && after) {
    const formula = maskSides(
      createMasker(evaluateSymbolically(space, before, false)),
      createMasker(evaluateSymbolically(space, after, false)),
    );
    change.formula = { before: formula.before as Value, after: formula.after as Value };
    formulaMasked = formula.masked;
  }
  if (kind === 'changed' && before && after) Object.assign(change, findChangedDefault(space, before, after));
  if (masked || formulaMasked) change.masked = true;
  const identity = canonicalize([kind, path, [old ?? null], [current ?? null], change.formula ?? null]);
  return {
    change,
    shown: kind === 'changed' ? shown : undefined,
    edited: findEditedPlace(before, after),
    identity,
    set,
  };
}

function findChangedDefault(space: ScopeSpace, before: LayerLeaf, after: LayerLeaf): Pick<Change, 'parameter'> {
  const defaults = new Map(before.slots.map(({ expression, parameter }) => [expression, parameter?.default]));
  const { parameter } =
    after.slots.find(
      (slot) =>
        !space.dimensions.has(slot.dimension) &&
        defaults.has(slot.expression) &&
        defaults.get(slot.expression) !== slot.parameter?.default,
    ) ?? {};
  return parameter ? { parameter: { key: parameter.key, ...toPlace(parameter.defaultNode ?? parameter.keyNode) } } : {};
}

function findEditedPlace(before: LayerLeaf | undefined, after: LayerLeaf | undefined): Place | undefined {
  const [old, current] = [before?.entry.value, after?.entry.value];
  if (!old || !current || (current.kind === 'scalar' && !String(current.value).includes('\n'))) return undefined;
  const span = before?.layer.name === after?.layer.name ? findDifferingSpan(current, old) : undefined;
  return span && span !== current ? toPlace(span) : undefined;
}
