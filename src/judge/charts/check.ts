// The entry to this folder. It is loaded only when charts are asked for.

import { ChartFailure, type LoadedChart, withSubcharts } from '../../chart/chart.js';
import { unique } from '../../collections.js';
import { movedDefaults } from '../../compare/chart-defaults.js';
import { type CompareOptions, matrixOf } from '../../compare/resource.js';
import type { ChartChange, ChartDefault } from '../../compare/types.js';
import { formatCount, LIMITS, LimitError } from '../../limits.js';
import { chartLoader } from '../../load/charts/loader.js';
import { type Pair, pairResources } from '../../load/pairing.js';
import type { Version } from '../../render/matrix.js';
import type { Scope } from '../../render/scopes.js';
import { Space } from '../../render/space.js';
import { stackOf } from '../../render/stack.js';
import type { ReviewRequest } from '../../review.js';
import { limitProblem } from '../../rules/layers.js';
import type { Resource, Spec } from '../../spec/model.js';
import { code, codeList } from '../../words.js';
import { firstFieldOr } from '../../yaml/nodes.js';
import { placeOf } from '../../yaml/places.js';
import type { RuleProblem } from '../findings.js';
import { checkKeys } from './key-check.js';
import { checkSchemas, type Subject, scopesToTry, validatorOf } from './schema-check.js';

export interface ChartResults {
  head: RuleProblem[];
  /** What the base had already, so that it is not taken for new. */
  base: RuleProblem[];
  /** By the head's resource. */
  defaults: Map<Resource, ChartDefault[]>;
  /** Most charts take their image's tag from `appVersion`, so it moves without any value doing so. */
  appVersions: Map<Resource, ChartChange>;
}

type Loaded = LoadedChart | ChartFailure | undefined;

/** Loads the chart of each resource of the head, and of its earlier self, and holds the values against them. */
export async function checkCharts(
  pairs: Pair<Spec>[],
  request: ReviewRequest,
  options: CompareOptions,
): Promise<ChartResults> {
  const load = chartLoader(request.access, request.base, request.onProgress);
  const results: ChartResults = { head: [], base: [], defaults: new Map(), appVersions: new Map() };
  for (const specs of pairs) {
    for (const resources of pairResources(specs.base, specs.head)) {
      if (!specs.head || !resources.head) continue;
      const head = { spec: specs.head, resource: resources.head };
      const base = specs.base && resources.base && { spec: specs.base, resource: resources.base };
      const current = await load(head, request.head);
      const earlier = base && request.base && (await load(base, request.base));
      const now = examine(head, current, options, earlier instanceof ChartFailure ? undefined : earlier);
      results.head.push(...now.problems);
      if (base) results.base.push(...examine(base, earlier, options).problems);
      if (now.defaults.length > 0) results.defaults.set(head.resource, now.defaults);
      const [before, after] = [earlier, current].map((one) =>
        one instanceof ChartFailure || one?.confidential ? undefined : one?.chart.appVersion,
      );
      if (before && after && before !== after)
        results.appVersions.set(head.resource, { field: 'appVersion', before, after });
      if (earlier instanceof ChartFailure && current && !(current instanceof ChartFailure)) {
        const message = `The chart that ${code(head.resource.name)} had before could not be loaded, so its defaults were not compared.`;
        results.head.push(unchecked(head.resource, message, earlier.kind === 'unchecked' ? undefined : 'notice'));
      }
    }
  }
  return results;
}

function examine(
  version: Version,
  loaded: Loaded,
  options: CompareOptions,
  earlier?: LoadedChart,
): { problems: RuleProblem[]; defaults: ChartDefault[] } {
  const { spec, resource } = version;
  if (!loaded || loaded instanceof ChartFailure)
    return { problems: loaded ? [failureProblem(resource, loaded)] : [], defaults: [] };
  try {
    const subject: Subject = {
      ...loaded,
      resource,
      stack: stackOf(spec, resource),
      space: new Space(matrixOf({ head: version }, options)),
      secrets: options.secrets,
    };
    const { scopes, all } = scopesToTry(subject);
    const violations = schemaProblems(subject, scopes, all);
    const other = earlier?.chart === loaded.chart ? undefined : earlier;
    // A key that the schema forbids is not also unknown.
    const refused = new Set(violations.map(({ at }) => JSON.stringify(at)));
    const unknown = checkKeys(subject, other?.chart).filter(({ at }) => !refused.has(JSON.stringify(at)));
    return {
      problems: [...violations, ...unknown],
      defaults: other ? movedDefaults(subject, other, scopes, options.ignore) : [],
    };
  } catch (error) {
    if (error instanceof LimitError) return { problems: [limitProblem(resource, error.message)], defaults: [] };
    throw error;
  }
}

/** The violations, and a word on each part of the schemas that went unchecked. */
function schemaProblems(subject: Subject, scopes: Scope[], all: boolean): RuleProblem[] {
  const { resource, chart } = subject;
  const charts = withSubcharts(chart);
  const problems: RuleProblem[] = [];
  const note = (message: string, severity?: 'notice'): number => problems.push(unchecked(resource, message, severity));
  const absent = charts.flatMap(({ dependencies }) =>
    dependencies.filter((dependency) => !dependency.chart).map(({ key }) => key),
  );
  if (absent.length > 0)
    note(
      `The subcharts ${codeList(absent)} are not packed with the chart, so their values were not checked.`,
      'notice',
    );
  if (!charts.some(({ schema }) => schema)) return problems;
  try {
    problems.push(...checkSchemas(subject, scopes, all));
    const remote = unique(
      charts.flatMap((one) => validatorOf(one)?.remoteRefs ?? []).map((ref) => ref.split('#')[0] as string),
    );
    if (remote.length > 0)
      note(
        `The chart's schema refers to ${codeList(remote, 'and', 3)}. Remote references are not followed, so those parts were not checked.`,
      );
    if (!all)
      note(
        `${code(resource.name)} has over ${formatCount(LIMITS.listedScopes)} scopes, so the chart's schema was tried on each layer but not on every combination.`,
      );
  } catch (error) {
    if (!(error instanceof ChartFailure)) throw error;
    note(`The values of ${code(resource.name)} were not held against the chart's schema: ${error.message}.`);
  }
  return problems;
}

function failureProblem(resource: Resource, { kind, message }: ChartFailure): RuleProblem {
  const { chart, name } = resource;
  const at = (...fields: string[]): RuleProblem['at'] => placeOf(firstFieldOr(chart, fields));
  if (kind === 'missing-version') return { rule: 'chart-not-found', message, at: at('chartVersion') };
  if (kind === 'missing-chart')
    return { rule: 'chart-not-found', message, at: at('artifactRelativePath', 'artifactsLocalPath', 'chartName') };
  const sentence = `The chart of ${code(name)} was not loaded, so its version, schema and keys went unchecked: ${message}.`;
  if (kind === 'limit') return { ...unchecked(resource, sentence), rule: 'limit-exceeded' };
  // A placeholder is no fault, and nobody can do anything about it.
  return unchecked(resource, sentence, kind === 'deferred' ? 'notice' : undefined);
}

function unchecked({ chart }: Resource, message: string, severity?: 'notice'): RuleProblem {
  const node = firstFieldOr(chart, ['artifactRelativePath', 'artifactsLocalPath', 'chartRepoURL']);
  return { rule: 'chart-unchecked', severity, message, at: placeOf(node) };
}
