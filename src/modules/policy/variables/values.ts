// The variables `values` and `oldValues`: the merged Helm values, resolved for all scopes at once.

import type { ResourceSide } from '../../../spec/model/model.js';
import { NO_SCOPES, type ScopeSet } from '../../../spec/scopes/diagram.js';
import {
  getLayerTrees,
  getValueOrigin,
  isEmptyMap,
  type LayerLeaf,
  type LayerNode,
} from '../../../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../../../spec/scopes/space.js';
import {
  collectSlots,
  createScopeFiller,
  evaluatePart,
  fillTemplate,
  type SlotFiller,
  type ValueTemplate,
} from '../../../spec/scopes/template.js';
import {
  computeWinners,
  getChildEffects,
  getRootEffects,
  getWinningScopes,
  getWrittenLeaf,
  type LayerEffect,
} from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../../../spec/secrets/mask.js';
import { cached, groupBy, once, unique } from '../../../util/collections.js';
import { findClosestNode, type Node } from '../../../yaml/nodes.js';
import { type Place, toPlace } from '../../../yaml/places.js';
import type { Primitive } from '../../../yaml/scalars.js';
import { hasPendingInclude } from '../subjects.js';
import {
  ABSENT,
  getMaskedBelow,
  isCiPlaceholder,
  type LookupResult,
  type PathStep,
  type ScopeCursor,
  UNREAD,
  UNREAD_RESOLVER,
  type VariableResolver,
} from './resolver.js';

/** What wins the merge at a path. Only leaves are told apart by the layer that wrote them. */
type Winner = LayerLeaf | 'absent' | 'unread' | 'map';

/** A node in the lazily built tree of key paths. */
interface PathNode {
  effects: LayerEffect[];
  child(key: string): PathNode;
  winner(cursor: ScopeCursor): Winner;
  /** Returns the child for any key that no layer names. */
  others(): PathNode;
}

/** With `hideConfidential`, a value from a file that was read with credentials is unknown. */
export function createValuesResolver(
  space: ScopeSpace,
  { spec, resource }: ResourceSide,
  secrets: Secrets,
  hideConfidential: boolean,
): VariableResolver {
  if (hasPendingInclude(spec, resource.service)) return UNREAD_RESOLVER;
  const root = createPathNode(space, getRootEffects(getLayerTrees(spec, resource)));
  const locate = (path: PathStep[]): { node: PathNode; keys: string[]; inside: PathStep[] } => {
    const end = path.findIndex((step) => typeof step === 'number');
    const keys = (end < 0 ? path : path.slice(0, end)) as string[];
    return { node: keys.reduce((node, key) => node.child(key), root), keys, inside: path.slice(keys.length) };
  };

  const lookupMap = ({ effects }: PathNode): LookupResult => ({
    kind: 'map',
    findOrigin(set) {
      const { write, layer } =
        effects.findLast(
          (effect) => effect.action === 'writes' && space.and(space.getLayerScopes(effect.layer), set) !== NO_SCOPES,
        ) ?? {};
      return write && layer && { at: locateInSpec(write), layer: layer.number };
    },
  });

  const lookupLeaf = (leaf: LayerLeaf, keys: string[], inside: PathStep[], cursor: ScopeCursor): LookupResult => {
    if (hideConfidential && leaf.layer.remote?.confidential) return UNREAD;
    const template = getTemplateBelow(leaf.template, inside);
    if (!template) return ABSENT;
    const slots = template.kind === 'text' ? template.parts.flatMap(collectSlots) : [];
    const scope = new Map(slots.map(({ dimension }) => [dimension, cursor.getDimensionValue(dimension)]));
    const fill = createScopeFiller((dimension) => scope.get(dimension));
    const defaults = slots.flatMap((slot) =>
      scope.get(slot.dimension) === undefined && fill(slot) !== undefined ? (slot.parameter?.key ?? []) : [],
    );
    const found = classifyTemplate(template, fill);
    return {
      ...found,
      isRemoved: found.kind === 'scalar' && found.value === null && typeof inside.at(-1) !== 'number',
      defaults: leaf.layer.parameter ? [leaf.layer.parameter] : defaults,
      getMasked: () =>
        getMaskedBelow(maskValue(fillTemplate(leaf.template, fill), keys, secrets, getMaskOptions(leaf)), inside),
      findOrigin: () => ({ at: locateInSpec(leaf, inside), layer: leaf.layer.number }),
    };
  };

  return {
    lookup(path, cursor) {
      if (path.length === 0) return { kind: 'map' };
      const { node, keys, inside } = locate(path);
      const winner = node.winner(cursor);
      if (typeof winner !== 'string') return lookupLeaf(winner, keys, inside, cursor);
      return winner === 'unread' ? UNREAD : winner === 'map' && inside.length === 0 ? lookupMap(node) : ABSENT;
    },
    listSteps(path) {
      const { node, inside } = locate(path);
      const listEffectSteps = ({ action, write }: LayerEffect): PathStep[] => {
        if (action !== 'writes') return [];
        if (write.kind === 'branch') return inside.length === 0 ? [...write.children.keys()] : [];
        const template = getTemplateBelow(write.template, inside);
        return template?.kind === 'list'
          ? [...template.items.keys()]
          : template?.kind === 'map'
            ? [...template.entries.keys()]
            : [];
      };
      return unique(node.effects.flatMap(listEffectSteps));
    },
    mayHaveOtherKeys(path, cursor) {
      const { node, inside } = locate(path);
      return inside.length === 0 && node.others().winner(cursor) === 'unread';
    },
  };
}

function createPathNode(space: ScopeSpace, effects: LayerEffect[]): PathNode {
  const below = once(() => getChildEffects(effects));
  const others = once(() => createPathNode(space, below().onOthers));
  const children = new Map<string, PathNode>();
  const split = once(() => {
    space.resetBudget();
    const decided = computeWinners(space, effects);
    const byWinner = groupBy(space.getTerminalValues(decided), (position) => toWinner(effects[position - 1]));
    const getScopes = (position: number): ScopeSet => {
      space.resetBudget();
      return getWinningScopes(space, effects, decided, position);
    };
    const groups = [...byWinner.values()];
    return {
      decided,
      kinds: [...byWinner.keys()],
      sets: groups.map((positions) => space.union(positions.map(getScopes))),
      groupByPosition: new Map(groups.flatMap((positions, index) => positions.map((position) => [position, index]))),
    };
  });
  return {
    effects,
    others,
    child(key) {
      const keyEffects = below().byKey.get(key);
      return keyEffects ? cached(children, key, () => createPathNode(space, keyEffects)) : others();
    },
    winner(cursor) {
      const { decided, kinds, sets, groupByPosition } = split();
      return kinds[cursor.splitBy(sets, groupByPosition.get(space.pickValue(decided, cursor.set)))] as Winner;
    },
  };
}

function toWinner(effect: LayerEffect | undefined): Winner {
  if (effect?.action !== 'writes') return effect?.action === 'unknown' ? 'unread' : 'absent';
  return isEmptyMap(effect.write) ? 'map' : (getWrittenLeaf(effect) ?? 'map');
}

function getTemplateBelow(top: ValueTemplate, path: PathStep[]): ValueTemplate | undefined {
  return path.reduce((template: ValueTemplate | undefined, step) => {
    if (typeof step === 'number') return template?.kind === 'list' ? template.items[step] : undefined;
    return template?.kind === 'map' ? template.entries.get(step) : undefined;
  }, top);
}

function classifyTemplate(template: ValueTemplate, fill: SlotFiller): Pick<LookupResult, 'kind' | 'value'> {
  if (template.kind === 'map') return { kind: 'map' };
  if (template.kind === 'list') return { kind: 'list', value: template.items.length };
  const value = fillTemplate(template, fill) as Primitive;
  const isDeferred = template.kind === 'text' && template.parts.some((part) => !evaluatePart(part, fill).known);
  return { kind: isDeferred || isCiPlaceholder(value) ? 'deferred' : 'scalar', value };
}

/** A line in another repository cannot be shown, so the layer that refers to it is used instead. */
function locateInSpec(write: LayerNode, inside: PathStep[] = []): Place {
  if (write.layer.remote) return toPlace(write.layer.node);
  if (inside.length > 0) return toPlace(findClosestNode(write.entry?.value as Node, inside));
  const { file, line, column } = getValueOrigin(write);
  return { file, line, column };
}
