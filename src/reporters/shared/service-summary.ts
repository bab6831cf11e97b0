import type { ServiceDiff } from '../../diff/types.js';
import { CLOUD } from '../../spec/model/dimensions.js';
import { placeName } from '../../spec/scopes/scope-words.js';
import { childOf, type Value } from '../../spec/scopes/values.js';
import { groupBy, unique } from '../../util/collections.js';
import { codeList, listOf, plural } from '../../util/words.js';

/** Fields whose items are counted, with the word for one. */
const COUNTED: Record<string, string> = {
  apiParameters: 'parameter',
  'x-omnistrate-api-params': 'parameter',
  environment: 'variable',
  environmentVariables: 'variable',
  volumes: 'volume',
  actionHooks: 'hook',
  'x-omnistrate-actionhooks': 'hook',
};
/** Fields that tell what something is, by the end of their path. */
const TELLING =
  /^(image|name|tenancyType)$|^x-omnistrate-service-plan\.(name|tenancyType)$|\.(terraform|kustomize)Path$/;

/** In one line, what a service or a Plan is that comes or goes whole. */
export function summaryOf({ groups }: ServiceDiff): string {
  const changes = groups
    .flatMap((group) => group.changes)
    .map(({ path, before, after }) => ({ path, value: after ?? before }));
  const word = (value: Value | undefined): string[] => (typeof value === 'string' ? [value] : []);
  const [parts, told]: [string[], Set<unknown>] = [[], new Set()];
  const take = (test: (path: string[]) => unknown): typeof changes => {
    const taken = changes.filter((change) => !told.has(change) && test(change.path));
    for (const change of taken) told.add(change);
    return taken;
  };

  for (const [key, same] of groupBy(
    take((path) => TELLING.test(path.join('.'))),
    ({ path }) => path.at(-1),
  ))
    parts.push(`${key} ${codeList(unique(same.flatMap(({ value }) => word(value))), 'and', 4)}`);
  const machines = take((path) => path[1] === 'instanceTypes').flatMap(({ value }) => word(childOf(value, 'name')));
  if (machines.length > 0) parts.push(`on ${codeList(unique(machines), 'or', 4)}`);
  const counted = take(([top = '']) => Object.hasOwn(COUNTED, top));
  for (const [noun, same] of groupBy(counted, ({ path }) => COUNTED[path[0] as string] as string))
    parts.push(plural(unique(same.map(({ path }) => path[1])).length, noun));
  const clouds = unique(groups.flatMap(({ when }) => when.flatMap((item) => item[CLOUD] ?? [])));
  if (clouds.length > 0) parts.push(`set up for ${listOf(clouds.map(placeName))}`);
  const others = unique(take(() => true).map(({ path }) => (path[0] as string).replace(/^x-omnistrate-/, '')));
  if (others.length > 0) parts.push(`${parts.length > 0 ? 'also ' : ''}${codeList(others, 'and', 5)}`);
  return parts.join(' · ');
}
