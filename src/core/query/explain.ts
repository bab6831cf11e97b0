import { OTHER } from '../../spec/model/dimensions.js';
import type { Resource, Spec } from '../../spec/model/model.js';
import { NOWHERE } from '../../spec/scopes/diagram.js';
import { type Matrix, namesOf } from '../../spec/scopes/matrix.js';
import { type Merged, mapLeaves, mergeScope } from '../../spec/scopes/render.js';
import { listScopes } from '../../spec/scopes/scopes.js';
import { Space } from '../../spec/scopes/space.js';
import { type Leaf, leavesOf, originOf, stackOf, type Write } from '../../spec/scopes/stack.js';
import { type Filler, fillTemplate, scopeFiller } from '../../spec/scopes/template.js';
import { fingerprint, formatPath, type Value } from '../../spec/scopes/values.js';
import { whenOf } from '../../spec/scopes/when.js';
import { childEffects, type Effect, rootEffects, winners } from '../../spec/scopes/winners.js';
import type { Secrets } from '../../spec/secrets/known.js';
import { maskOptions, maskValue } from '../../spec/secrets/mask.js';
import { groupBy } from '../../util/collections.js';
import { nearest } from '../../util/words.js';
import type { Explanation } from '../report/report.js';

/** Lists the layers that set a path, and says which of them wins in which scopes. */
export function explainPath(
  spec: Spec,
  resource: Resource,
  matrix: Matrix,
  written: string[],
  secrets: Secrets,
): Explanation {
  const stack = stackOf(spec, resource);
  const { path, effects } = resolvePath(rootEffects(stack), written);
  const space = new Space(matrix);
  const subject = { resource: resource.name, path, ...namesOf(matrix) };
  const show = (leaf: Leaf, at: string[], fill: Filler): Value =>
    maskValue(fillTemplate(leaf.template, fill), at, secrets, maskOptions(leaf));
  const unfilled = scopeFiller(() => undefined, false);
  const asWritten = (write: Write, at: string[]): Value =>
    write.kind === 'leaf'
      ? show(write, at, unfilled)
      : Object.fromEntries([...write.children].map(([key, child]) => [key, asWritten(child, [...at, key])]));

  const layers = effects.map(({ layer, action, write }) => ({
    origin: originOf(write),
    scope: Object.fromEntries(layer.conditions.map(({ dimension, entry, value }) => [dimension ?? entry.name, value])),
    action: ({ writes: 'sets', clears: 'clears', unknown: 'unread' } as const)[action],
    value: action === 'writes' ? asWritten(write, path) : undefined,
  }));
  if (!effects.some(({ action }) => action !== 'clears')) {
    const paths = stack.flatMap((root) =>
      [...leavesOf(root)].flatMap(([keys]) => [formatPath(keys), formatPath(keys.slice(0, path.length))]),
    );
    return { ...subject, layers: [], outcomes: [], similar: nearest(formatPath(path), new Set(paths)) };
  }

  const getSelectedValue = (name: string): string | undefined => {
    const values = space.dimensions.get(name);
    return values && (values.length === 1 ? values[0] : OTHER);
  };
  const decided = winners(space, effects);
  const isMap = effects.some(({ action, write }) => action === 'writes' && write.kind === 'branch');
  const outcomes = isMap
    ? mergeEachScope()
    : space
        .valuesOf(decided)
        .sort((a, b) => b - a)
        .map((position) => {
          const { write, action } = effects[position - 1] ?? {};
          return {
            set: space.where(decided, (value) => value === position),
            winner: write && originOf(write),
            value:
              action === 'writes' && write?.kind === 'leaf'
                ? show(write, path, scopeFiller(getSelectedValue))
                : undefined,
          };
        });
  return { ...subject, layers, outcomes: outcomes.map(({ set, ...rest }) => ({ when: whenOf(space, set), ...rest })) };

  /** Several layers can contribute to a map, so it is merged separately for each scope. */
  function mergeEachScope(): { set: number; value: Value | undefined }[] {
    const results = listScopes(matrix).map((scope) => {
      const found = path.reduce<Merged | Leaf | undefined>(
        (node, key) => (node instanceof Map ? node.get(key) : undefined),
        mergeScope(stack, scope),
      );
      const fill = scopeFiller(getSelectedValue);
      const value =
        found instanceof Map
          ? mapLeaves(found, (leaf, at) => show(leaf, at, fill), path)
          : found && show(found, path, fill);
      return { value, set: space.only(scope) };
    });
    return [...groupBy(results, ({ value }) => fingerprint(value)).values()].map((same) => ({
      set: same.reduce((all, { set }) => space.or(all, set), NOWHERE),
      value: same[0].value,
    }));
  }
}

/** Resolves a path as the user typed it. Where no key matches, the following steps are tried as one key with dots in it. */
function resolvePath(root: Effect[], written: string[]): { path: string[]; effects: Effect[] } {
  const path: string[] = [];
  let effects = root;
  for (let start = 0; start < written.length; ) {
    const { byKey, onOthers } = childEffects(effects);
    const ends = written.map((_, index) => index + 1).slice(start);
    const end = ends.find((candidate) => byKey.has(written.slice(start, candidate).join('.'))) ?? start + 1;
    const key = written.slice(start, end).join('.');
    path.push(key);
    [effects, start] = [byKey.get(key) ?? onOthers, end];
  }
  return { path, effects };
}
