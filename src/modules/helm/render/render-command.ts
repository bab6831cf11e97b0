// What `render --manifests` shows. Loaded only then.

import type { Render } from '../../../core/report/report.js';
import type { RuleProblem } from '../../../rules/rule.js';
import type { SpecPair } from '../../../spec/load/pairs.js';
import { fingerprint, type ValueMap } from '../../../spec/scopes/values.js';
import { groupBy, uniqueBy } from '../../../util/collections.js';
import { UsageError } from '../../../util/errors.js';
import { code } from '../../../util/words.js';
import { judgeManifests } from '../kubernetes/check.js';
import { bodiesOf } from './documents.js';
import { type RenderOptions, renderManifests } from './render.js';

/** For each resource, the objects that Helm makes of its one set of values. Like those values, they are not masked. */
export async function renderObjects(
  renders: Render[],
  pairs: SpecPair[],
  options: Omit<RenderOptions, 'pins' | 'compares' | 'ignore'>,
): Promise<{ renders: Render[]; problems: RuleProblem[] }> {
  const problems: RuleProblem[] = [];
  const rendered: Render[] = [];
  for (const [name, own] of groupBy(renders, ({ resource }) => resource)) {
    if (uniqueBy(own, ({ values }) => fingerprint(values)).length > 1)
      throw new UsageError(
        `--manifests renders one scope, and ${code(name)} has ${own.length}. Pick one with --cloud, --region and --scope.`,
      );
    const resources = pairs.flatMap((pair) => pair.resources).filter(({ head }) => head?.resource.name === name);
    const pins = new Map(Object.entries(own[0].scope));
    const renderings = await renderManifests([{ resources }], {
      ...options,
      pins,
      pinsAll: true,
      compares: false,
      ignore: [],
    });
    problems.push(...judgeManifests(renderings).head);
    const [rendering] = renderings.values();
    const result = typeof rendering === 'object' ? rendering.cases[0]?.head.result : undefined;
    const bodies = result?.kind === 'rendered' ? result.documents.flatMap(bodiesOf) : undefined;
    const manifests =
      typeof rendering === 'object' ? bodies?.map((body) => rendering.standIns.restore(body) as ValueMap) : undefined;
    rendered.push({ ...own[0], manifests });
  }
  return { renders: rendered, problems };
}
