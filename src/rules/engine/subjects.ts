// Says which service, resource and key a place belongs to, in terms that are the same in the base and the head.

import { getLatest, type Pair, type Side, type SpecPair } from '../../spec/load/pairs.js';
import { cached, groupBy, memoize, unique } from '../../util/collections.js';
import { getFieldText, getScalarText, type Node } from '../../yaml/nodes.js';
import { findLastAtOrBefore, getLineStarts, type Place, type Source, type Span } from '../../yaml/places.js';

export interface Subject {
  /** The service or resource, or else the spec. */
  owner: string;
  /** The owner and the keys below it. */
  path: string;
}

interface Step {
  parent?: Step;
  key: string;
  /** The name of a list item. */
  name?: string;
}

const NAMING_FIELDS = ['key', 'name', 'chartName', 'target'];
const MAX_SUBJECTS = 100;
const MAX_KEY_LENGTH = 100;

/**
 * Maps each place to its subjects. Text that is shared through an alias or an include has several. A place has none
 * if it is outside the YAML of the changed specs.
 */
export function findSubjects(pairs: SpecPair[], places: Record<Side, Place[]>): Map<Place, Subject[]> {
  const changed = pairs.filter(({ base, head }) => base !== head);
  const [base, head] = [walkSide(changed, 'base', places.base), walkSide(changed, 'head', places.head)];
  const toSubject = ({ parent, key, name }: Step): Subject => {
    if (!parent) return { owner: key, path: key };
    const { owner, path } = toSubject(parent);
    // An item whose name only one side has may have been renamed.
    const isKept = [base, head].every(({ names }) => names.get(owner)?.has(name));
    return { owner, path: `${path}\n${(name && isKept ? name : key).slice(0, MAX_KEY_LENGTH).toLowerCase()}` };
  };
  return new Map(
    [...base.found, ...head.found].map(([place, steps]) => [
      place,
      steps.length > MAX_SUBJECTS ? [] : steps.map(toSubject),
    ]),
  );
}

function walkSide(
  pairs: SpecPair[],
  side: Side,
  places: Place[],
): { found: Map<Place, Step[]>; names: Map<string, Set<string | undefined>> } {
  const findPlacesIn = createPlaceFinder(unique(places));
  const [inServices, elsewhere] = [new Map<Place, Step[]>(), new Map<Place, Step[]>()];
  const names = new Map<string, Set<string | undefined>>();
  const walk = (
    root: Node | undefined,
    owner: string,
    found: Map<Place, Step[]>,
    services?: Map<Node, string>,
  ): void => {
    const mark = (span: Span, end: number, step: Step): void => {
      for (const place of findPlacesIn(span, end)) {
        const steps = cached(found, place, () => []);
        if (steps.length <= MAX_SUBJECTS) steps.push(step);
      }
    };
    const visit = (node: Node, step: Step): void => {
      if (services?.has(node)) return;
      mark(node, node.kind === 'scalar' ? node.end : node.start, step);
      if (node.kind === 'map')
        for (const { name, key, value } of node.entries.values()) {
          const child = { parent: step, key: name };
          // The key of a compose service is its name, which may change.
          const service = services?.get(value);
          mark(key, key.end, service === undefined ? child : { key: service });
          visit(value, child);
        }
      if (node.kind === 'list')
        for (const item of node.items) {
          // `NAME=value` in a list is the same subject as `NAME: value` in a map, and so is a bare `NAME`.
          const [key, value] = getScalarText(item)?.split('=', 2) ?? [];
          if (key !== undefined) visit(item, { parent: step, key });
          const name = NAMING_FIELDS.map((field) => getFieldText(item, field)).find(Boolean);
          if (name) cached(names, owner, () => new Set()).add(name);
          if (value === undefined) visit(item, { parent: step, key: '[]', name });
        }
    };
    if (root) visit(root, { key: owner });
  };

  for (const pair of pairs) {
    const spec = pair[side];
    if (!spec) continue;
    const owners = new Map<Node, string>();
    // What only one side of a spec has may have moved to or from another spec, so its file is left out.
    const getFile = ({ base, head }: Pair<unknown>): string => (base && head ? getLatest(pair).file : '');
    for (const services of pair.services) {
      const [service, owner] = [services[side], `${getFile(services)}\n${getLatest(services).name}`];
      if (service) owners.set(service.node, owner);
      walk(service?.node, owner, inServices);
    }
    // A Helm value is the same subject in any layer or values file.
    for (const resources of pair.resources)
      for (const { values } of resources[side]?.resource.layers ?? [])
        walk(values, `${getFile(resources)}\n${getLatest(resources).resource.name}`, inServices);
    walk(spec.root, getFile(pair), elsewhere, owners);
  }
  // Anchored text belongs to the services that use it, wherever it is written.
  return { found: new Map([...elsewhere, ...inServices]), names };
}

/** Returns a function that lists the places from the start of a span up to `end`, inclusive. */
function createPlaceFinder(places: Place[]): (span: Span, end: number) => Place[] {
  const byFile = groupBy(places, ({ file }) => file);
  const getOffsets = memoize(({ text, pieces }: Source) =>
    pieces
      .flatMap(({ start, file, offset }, index) =>
        (byFile.get(file.path) ?? []).flatMap((place) => {
          const at = start + (getLineStarts(file)[place.line - 1] ?? Number.NaN) + place.column - 1 - offset;
          return at >= start && at < (pieces[index + 1]?.start ?? text.length + 1) ? { place, at } : [];
        }),
      )
      .sort((a, b) => a.at - b.at),
  );
  return ({ source, start }, end) => {
    const offsets = getOffsets(source);
    const getOffset = (index: number): number => offsets[index]?.at ?? -1;
    const found: Place[] = [];
    for (let index = findLastAtOrBefore(offsets.length, getOffset, end); getOffset(index) >= start; index--)
      if (getOffset(index) <= end) found.push(offsets[index]?.place as Place);
    return found;
  };
}
