// What narrows the check is itself checked, since a slip in it would hide changes and errors in silence.

import { globMatcher } from '../spec/load/globs.js';
import type { LoadRequest } from '../spec/load/load.js';
import { allSpecs } from '../spec/load/specs.js';
import { specPaths } from '../spec/model/discover.js';
import type { Spec } from '../spec/model/model.js';
import type { MatrixSetting } from '../spec/scopes/matrix.js';
import { unique } from '../util/collections.js';
import { code, codeList, didYouMean, nearest } from '../util/words.js';
import type { Place, ReadProblem } from '../yaml/places.js';
import { startOf } from '../yaml/places.js';
import { doubtAbout } from './shared/choices.js';

export interface Narrowers {
  specs: string[];
  /** Where `specs` was set. */
  specsAt?: Place;
  matrix?: MatrixSetting;
}

export interface Census {
  found: number;
  selected: number;
}

export async function checkNarrowing(
  request: LoadRequest,
  loaded: Spec[],
): Promise<{ problems: ReadProblem[]; census?: Census }> {
  const { head, settings, proposed, changed, paths, pins } = request;
  const all = [settings, ...(proposed ? [proposed] : [])];
  const problems: ReadProblem[] = [];
  let census: Census | undefined;
  if (!paths && (changed || all.some(({ specs }) => specs.length > 0))) {
    const found = specPaths(head);
    census = { found: found.length, selected: found.filter(await globMatcher(settings.specs)).length };
    const known = unique([...found, ...loaded.map(({ file }) => file)]);
    for (const one of all) problems.push(...(await idlePatterns(one, known)));
  }

  const pinned = [...(pins ?? [])].map(([dimension, value]) => ({ dimension, value, at: startOf('--scope') }));
  problems.push(...pinned.flatMap((choice) => doubtAbout(choice, loaded, true) ?? []));
  const choices = (loaded.length > 0 ? all : all.slice(1)).flatMap(({ matrix }) => matrix?.choices ?? []);
  const doubtful = choices.filter((choice) => doubtAbout(choice, loaded));
  // A spec that is not looked at now may have what the others lack.
  const others = doubtful.length > 0 && (changed || paths) ? await allSpecs(head) : [];
  problems.push(...doubtful.flatMap((choice) => doubtAbout(choice, [...loaded, ...others]) ?? []));
  return { problems, census };
}

async function idlePatterns(
  { specs: patterns, specsAt: at = startOf('specs') }: Narrowers,
  specs: string[],
): Promise<ReadProblem[]> {
  const selects = async (globs: string[]): Promise<boolean> => specs.some(await globMatcher(globs));
  const messages: string[] = [];
  for (const pattern of patterns.map((one) => one.trim()).filter((one) => one && !one.startsWith('!'))) {
    if (await selects([pattern])) continue;
    messages.push(
      `The \`specs\` pattern ${code(pattern)} matches no spec, so it has nothing checked.${await mendOf(pattern, specs, selects)}`,
    );
  }
  if (messages.length === 0 && specs.length > 0 && !(await selects(patterns)))
    messages.push('The `specs` patterns that start with `!` exclude every spec, so nothing is checked. Narrow them.');
  return messages.map((message) => ({ rule: 'unmatched-setting', message, at }));
}

async function mendOf(
  pattern: string,
  specs: string[],
  selects: (globs: string[]) => Promise<boolean>,
): Promise<string> {
  const parts = pattern
    .replace(/^\[(.*)\]$/, '$1')
    .split(/,(?![^{]*\})|\s+/)
    .filter((part) => part && part !== '-');
  const bare = parts.map((part) =>
    part
      .replace(/^["']|["']$/g, '')
      .replaceAll('\\', '/')
      .replace(/^\/+/, ''),
  );
  if (bare.length > 1 && (await selects(bare))) return ` Write ${codeList(bare)} each on a line of its own.`;
  const [only = ''] = bare;
  const otherEnding = only.replace(/\.ya?ml$/, (ending) => (ending === '.yml' ? '.yaml' : '.yml'));
  for (const guess of [only, otherEnding, `**/${only}`, `**/${otherEnding}`])
    if (only && (await selects([guess]))) return didYouMean(guess);
  if (specs.length === 0) return ' The repository has no spec at all.';
  return didYouMean(nearest(only, specs)) || ` The repository has ${codeList(specs, 'and', 4)}.`;
}
