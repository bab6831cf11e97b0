import { diceSimilarity, groupBy, memoize } from '../../util/collections.js';
import { getFieldText } from '../../yaml/nodes.js';
import { getSpanText } from '../../yaml/places.js';
import { getPlanNode } from '../model/build.js';
import type { ResourceSide, Service, Spec } from '../model/model.js';
import type { Pair, SpecPair } from './pairs.js';

/** As in git, two texts that share half their lines count as a rename. */
const RENAME_THRESHOLD = 0.5;
/** Above this many candidate pairs, only renames without any edit are detected. */
const MAX_COMPARISONS = 250_000;

export function pairSpecs(base: Spec[], head: Spec[]): Pair<Spec>[] {
  const joinNames = (spec: Spec): string => spec.services.map(({ name }) => name).join('\n');
  return pairItems(
    base,
    head,
    (spec) => spec.file,
    getSpecLines,
    (old, current) => {
      if (!old.root || !current.root) return 0;
      if ((old.kind === 'compose') !== (current.kind === 'compose')) return -1;
      const samePlan = getFieldText(getPlanNode(old), 'name') === getFieldText(getPlanNode(current), 'name');
      return (samePlan ? 0.2 : -0.35) + (joinNames(old) === joinNames(current) ? 0.1 : 0);
    },
  );
}

/** Pairs the services and resources of two specs. */
export function pairContents(specs: Pair<Spec>): SpecPair {
  const services = pairServices(specs.base?.services ?? [], specs.head?.services ?? []);
  return { ...specs, services, resources: pairResources(specs, services) };
}

function pairServices(base: Service[], head: Service[]): Pair<Service>[] {
  const getChartOrImage = ({ node }: Service): string | undefined =>
    getFieldText(node, 'helmChartConfiguration', 'chartName') ?? getFieldText(node, 'image')?.split(':')[0];
  return pairItems(
    base,
    head,
    ({ name }) => name,
    getServiceLines,
    (old, current) => {
      if (!getChartOrImage(old) || !getChartOrImage(current)) return 0;
      // Two services share much boilerplate, so a different chart or image lowers the score.
      return getChartOrImage(old) === getChartOrImage(current) ? 0.5 : -0.3;
    },
  );
}

function pairResources({ base, head }: Pair<Spec>, services: Pair<Service>[]): Pair<ResourceSide>[] {
  const groupByService = (spec: Spec | undefined): Map<Service | undefined, ResourceSide[]> =>
    groupBy(spec?.resources.map((resource) => ({ spec, resource })) ?? [], ({ resource }) => resource.service);
  const [old, current] = [groupByService(base), groupByService(head)];
  return services.flatMap((pair) =>
    pairItems(
      old.get(pair.base) ?? [],
      current.get(pair.head) ?? [],
      ({ resource }) => resource.name.slice(resource.service.name.length),
      ({ resource }) => toLineSet(getSpanText(resource.chart)),
      () => 0,
    ),
  );
}

const getSpecLines = memoize((spec: Spec) => toLineSet(spec.root?.source.text ?? spec.files[0]?.text ?? ''));
const getServiceLines = memoize((service: Service) => toLineSet(getSpanText(service.node)));

/** Pairs items by key, and the rest by similarity. The head's order is kept, and removed items come last. */
function pairItems<T>(
  base: T[],
  head: T[],
  getKey: (item: T) => string,
  getLines: (item: T) => Set<string>,
  adjustScore: (old: T, current: T) => number,
): Pair<T>[] {
  const byKey = groupBy(base, getKey);
  const matches = new Map(head.map((item) => [item, byKey.get(getKey(item))?.shift()]));
  const removed = new Set([...byKey.values()].flat());
  const added = head.filter((item) => !matches.get(item));
  const comparesAll = removed.size * added.length <= MAX_COMPARISONS;
  const getContent = (item: T): string => [...getLines(item)].join('\n');
  const byContent = comparesAll ? undefined : groupBy(removed, getContent);

  const candidates = added.flatMap((current) =>
    (byContent ? (byContent.get(getContent(current)) ?? []) : [...removed]).map((old) => ({
      old,
      current,
      score: diceSimilarity(getLines(old), getLines(current)) + adjustScore(old, current),
    })),
  );
  for (const { old, current, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score >= RENAME_THRESHOLD && !matches.get(current) && removed.delete(old)) matches.set(current, old);
  }
  return [
    ...head.map((item) => ({ base: matches.get(item), head: item })),
    ...[...removed].map((item) => ({ base: item })),
  ];
}

function toLineSet(text: string): Set<string> {
  return new Set(
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  );
}
