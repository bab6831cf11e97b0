import { groupBy, likeness, memoize } from '../../util/collections.js';
import { fieldText } from '../../yaml/nodes.js';
import { textOf } from '../../yaml/places.js';
import { planNode } from '../model/build.js';
import type { Service, Spec, Version } from '../model/model.js';
import type { Pair, SpecPair } from './pairs.js';

/** As for git, half the lines in common make a rename. */
const RENAME_THRESHOLD = 0.5;
/** Past this many candidate pairs only the obvious renames are looked for. */
const MOST_COMPARISONS = 250_000;

export function pairSpecs(base: Spec[], head: Spec[]): Pair<Spec>[] {
  const names = (spec: Spec): string => spec.services.map(({ name }) => name).join('\n');
  return pairUp(
    base,
    head,
    (spec) => spec.file,
    specLines,
    (old, current) => {
      if (!old.root || !current.root) return 0;
      if ((old.kind === 'compose') !== (current.kind === 'compose')) return -1;
      const samePlan = fieldText(planNode(old), 'name') === fieldText(planNode(current), 'name');
      return (samePlan ? 0.2 : -0.35) + (names(old) === names(current) ? 0.1 : 0);
    },
  );
}

/** Pairs what is inside two specs. */
export function pairContents(specs: Pair<Spec>): SpecPair {
  const services = pairServices(specs.base?.services ?? [], specs.head?.services ?? []);
  return { ...specs, services, resources: pairResources(specs, services) };
}

function pairServices(base: Service[], head: Service[]): Pair<Service>[] {
  const source = ({ node }: Service): string | undefined =>
    fieldText(node, 'helmChartConfiguration', 'chartName') ?? fieldText(node, 'image')?.split(':')[0];
  return pairUp(
    base,
    head,
    ({ name }) => name,
    serviceLines,
    (old, current) => {
      if (!source(old) || !source(current)) return 0;
      // Two services share much boilerplate, so another chart or image speaks against a rename.
      return source(old) === source(current) ? 0.5 : -0.3;
    },
  );
}

function pairResources({ base, head }: Pair<Spec>, services: Pair<Service>[]): Pair<Version>[] {
  const versionsOf = (spec: Spec | undefined): Map<Service | undefined, Version[]> =>
    groupBy(spec?.resources.map((resource) => ({ spec, resource })) ?? [], ({ resource }) => resource.service);
  const [old, current] = [versionsOf(base), versionsOf(head)];
  return services.flatMap((pair) =>
    pairUp(
      old.get(pair.base) ?? [],
      current.get(pair.head) ?? [],
      ({ resource }) => resource.name.slice(resource.service.name.length),
      ({ resource }) => lineSet(textOf(resource.chart)),
      () => 0,
    ),
  );
}

const specLines = memoize((spec: Spec) => lineSet(spec.root?.source.text ?? spec.files[0]?.text ?? ''));
const serviceLines = memoize((service: Service) => lineSet(textOf(service.node)));

/** Pairs by key first, and what is left by likeness. The head's order is kept, and what was removed comes last. */
function pairUp<T>(
  base: T[],
  head: T[],
  keyOf: (item: T) => string,
  linesOf: (item: T) => Set<string>,
  bonus: (old: T, current: T) => number,
): Pair<T>[] {
  const byKey = groupBy(base, keyOf);
  const earlier = new Map(head.map((item) => [item, byKey.get(keyOf(item))?.shift()]));
  const gone = new Set([...byKey.values()].flat());
  const fresh = head.filter((item) => !earlier.get(item));
  const everyPair = gone.size * fresh.length <= MOST_COMPARISONS;
  const contentOf = (item: T): string => [...linesOf(item)].join('\n');
  const byContent = everyPair ? undefined : groupBy(gone, contentOf);

  const candidates = fresh.flatMap((current) =>
    (byContent ? (byContent.get(contentOf(current)) ?? []) : [...gone]).map((old) => ({
      old,
      current,
      score: likeness(linesOf(old), linesOf(current)) + bonus(old, current),
    })),
  );
  for (const { old, current, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score >= RENAME_THRESHOLD && !earlier.get(current) && gone.delete(old)) earlier.set(current, old);
  }
  return [
    ...head.map((item) => ({ base: earlier.get(item), head: item })),
    ...[...gone].map((item) => ({ base: item })),
  ];
}

function lineSet(text: string): Set<string> {
  return new Set(
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  );
}
