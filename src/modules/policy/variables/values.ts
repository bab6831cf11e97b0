// The merged Helm values of every scope at once.

import type { Version } from '../../../spec/model/model.js';
import { NOWHERE, type ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Space } from '../../../spec/scopes/space.js';
import { isEmptyMap, type Leaf, originOf, stackOf, type Write } from '../../../spec/scopes/stack.js';
import {
  evaluate,
  type Filler,
  fillTemplate,
  scopeFiller,
  slotsOf,
  type Template,
} from '../../../spec/scopes/template.js';
import { childEffects, type Effect, leafOf, rootEffects, winners, winsOf } from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { maskOptions, maskValue } from '../../../spec/secrets/mask.js';
import { cached, groupBy, once, unique } from '../../../util/collections.js';
import { type Node, nodeAt } from '../../../yaml/nodes.js';
import { type Place, placeOf } from '../../../yaml/places.js';
import type { Primitive } from '../../../yaml/scalars.js';
import { mayGrow } from '../subjects.js';
import {
  ABSENT,
  awaitsCi,
  type Facts,
  maskedBelow,
  NO_FACTS,
  type Probe,
  type Sight,
  type Step,
  UNREAD,
} from './resolver.js';

/** What may stand at a path: a leaf, or one of the kinds that need not be told apart by who wrote them. */
type Winner = Leaf | 'absent' | 'unread' | 'map';

/** A path of keys. */
interface Spot {
  effects: Effect[];
  child(key: string): Spot;
  winner(probe: Probe): Winner;
  /** The same for any key that no layer names. */
  others(): Spot;
}

/** With `blind`, what was read with credentials is not known. */
export function valueFacts(space: Space, { spec, resource }: Version, secrets: Secrets, blind: boolean): Facts {
  if (mayGrow(spec, resource.service)) return NO_FACTS;
  const root = spotOf(space, rootEffects(stackOf(spec, resource)));
  const locate = (path: Step[]): { spot: Spot; keys: string[]; inside: Step[] } => {
    const end = path.findIndex((step) => typeof step === 'number');
    const keys = (end < 0 ? path : path.slice(0, end)) as string[];
    return { spot: keys.reduce((spot, key) => spot.child(key), root), keys, inside: path.slice(keys.length) };
  };

  const mapSight = ({ effects }: Spot): Sight => ({
    kind: 'map',
    originIn(set) {
      const { write, layer } =
        effects.findLast((one) => one.action === 'writes' && space.and(space.of(one.layer), set) !== NOWHERE) ?? {};
      return write && layer && { at: placeInSpec(write), layer: layer.number };
    },
  });

  const leafSight = (leaf: Leaf, keys: string[], inside: Step[], probe: Probe): Sight => {
    if (blind && leaf.layer.remote?.confidential) return UNREAD;
    const template = templateBelow(leaf.template, inside);
    if (!template) return ABSENT;
    const slots = template.kind === 'text' ? template.parts.flatMap(slotsOf) : [];
    const scope = new Map(slots.map(({ dimension }) => [dimension, probe.valueOf(dimension)]));
    const fill = scopeFiller((dimension) => scope.get(dimension));
    const defaults = slots.flatMap((slot) =>
      scope.get(slot.dimension) === undefined && fill(slot) !== undefined ? (slot.parameter?.key ?? []) : [],
    );
    return {
      ...contentOf(template, fill),
      defaults: leaf.layer.parameter ? [leaf.layer.parameter] : defaults,
      masked: () => maskedBelow(maskValue(fillTemplate(leaf.template, fill), keys, secrets, maskOptions(leaf)), inside),
      originIn: () => ({ at: placeInSpec(leaf, inside), layer: leaf.layer.number }),
    };
  };

  return {
    look(path, probe) {
      if (path.length === 0) return { kind: 'map' };
      const { spot, keys, inside } = locate(path);
      const winner = spot.winner(probe);
      if (typeof winner !== 'string') return leafSight(winner, keys, inside, probe);
      return winner === 'unread' ? UNREAD : winner === 'map' && inside.length === 0 ? mapSight(spot) : ABSENT;
    },
    stepsBelow(path) {
      const { spot, inside } = locate(path);
      const stepsOf = ({ action, write }: Effect): Step[] => {
        if (action !== 'writes') return [];
        if (write.kind === 'branch') return inside.length === 0 ? [...write.children.keys()] : [];
        const template = templateBelow(write.template, inside);
        return template?.kind === 'list'
          ? [...template.items.keys()]
          : template?.kind === 'map'
            ? [...template.entries.keys()]
            : [];
      };
      return unique(spot.effects.flatMap(stepsOf));
    },
    mayHaveMore(path, probe) {
      const { spot, inside } = locate(path);
      return inside.length === 0 && spot.others().winner(probe) === 'unread';
    },
  };
}

function spotOf(space: Space, effects: Effect[]): Spot {
  const below = once(() => childEffects(effects));
  const others = once(() => spotOf(space, below().onOthers));
  const children = new Map<string, Spot>();
  const split = once(() => {
    space.refuel();
    const decided = winners(space, effects);
    const byWinner = groupBy(space.valuesOf(decided), (position) => winnerOf(effects[position - 1]));
    const setOf = (position: number): ScopeSet => {
      space.refuel();
      return winsOf(space, effects, decided, position);
    };
    const groups = [...byWinner.values()];
    return {
      decided,
      kinds: [...byWinner.keys()],
      sets: groups.map((positions) => space.union(positions.map(setOf))),
      groupOf: new Map(groups.flatMap((positions, index) => positions.map((position) => [position, index]))),
    };
  });
  return {
    effects,
    others,
    child(key) {
      const own = below().byKey.get(key);
      return own ? cached(children, key, () => spotOf(space, own)) : others();
    },
    winner(probe) {
      const { decided, kinds, sets, groupOf } = split();
      return kinds[probe.among(sets, groupOf.get(space.valueWithin(decided, probe.set)))] as Winner;
    },
  };
}

function winnerOf(effect: Effect | undefined): Winner {
  if (effect?.action !== 'writes') return effect?.action === 'unknown' ? 'unread' : 'absent';
  return isEmptyMap(effect.write) ? 'map' : (leafOf(effect) ?? 'map');
}

function templateBelow(top: Template, path: Step[]): Template | undefined {
  return path.reduce((template: Template | undefined, step) => {
    if (typeof step === 'number') return template?.kind === 'list' ? template.items[step] : undefined;
    return template?.kind === 'map' ? template.entries.get(step) : undefined;
  }, top);
}

function contentOf(template: Template, fill: Filler): Pick<Sight, 'kind' | 'value'> {
  if (template.kind === 'map') return { kind: 'map' };
  if (template.kind === 'list') return { kind: 'list', value: template.items.length };
  const value = fillTemplate(template, fill) as Primitive;
  const isOpen = template.kind === 'text' && template.parts.some((part) => !evaluate(part, fill).known);
  return { kind: isOpen || awaitsCi(value) ? 'deferred' : 'scalar', value };
}

/** A line in another repository cannot be shown, so its layer stands for it. */
function placeInSpec(write: Write, inside: Step[] = []): Place {
  if (write.layer.remote) return placeOf(write.layer.node);
  if (inside.length > 0) return placeOf(nodeAt(write.entry?.value as Node, inside));
  const { file, line, column } = originOf(write);
  return { file, line, column };
}
