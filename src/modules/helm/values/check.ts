// The entry to this folder. It is loaded only when charts are asked for.

import type { RuleProblem } from '../../../rules/rule.js';
import { limitProblem } from '../../../rules/rule.js';
import type { Pair } from '../../../spec/load/pairs.js';
import type { Resource, Version } from '../../../spec/model/model.js';
import type { Narrowing, Scope } from '../../../spec/scopes/scopes.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { unique } from '../../../util/collections.js';
import { formatCount, LIMITS, LimitError } from '../../../util/limits.js';
import { code, codeList } from '../../../util/words.js';
import { firstFieldOr } from '../../../yaml/nodes.js';
import { type Place, placeOf } from '../../../yaml/places.js';
import type { Chart, ChartedPair } from '../chart/chart.js';
import { ChartFailure, ifLoaded, type LoadedChart, withSubcharts } from '../chart/chart.js';
import type { Subject } from '../chart/context.js';
import { scopesToTry, subjectOf } from '../chart/context.js';
import { checkKeys } from './key-check.js';
import { checkRefusals } from './refusal-check.js';
import { checkSchemas, validatorOf } from './schema-check.js';

/** Holds each side's values against its chart. The base's problems tell which of the head's are not new. */
export function judgeCharts(
  resources: ChartedPair[],
  narrowing: Narrowing,
  secrets: Secrets,
): Required<Pair<RuleProblem[]>> {
  const examine = (version?: Version, loaded?: LoadedChart | ChartFailure, earlier?: LoadedChart): RuleProblem[] => {
    if (!version || !loaded) return [];
    if (loaded instanceof ChartFailure) return [failureProblem(version.resource, loaded)];
    try {
      return valueProblems(subjectOf(version, loaded, narrowing, secrets), earlier?.chart);
    } catch (error) {
      if (error instanceof LimitError) return [limitProblem(version.resource, error.message)];
      throw error;
    }
  };
  return {
    head: resources.flatMap((pair) => [
      ...examine(pair.head, pair.charts?.head, ifLoaded(pair.charts?.base)),
      ...uncomparedDefaults(pair),
    ]),
    base: resources.flatMap(({ base, charts }) => examine(base, charts?.base)),
  };
}

function valueProblems(subject: Subject, earlier: Chart | undefined): RuleProblem[] {
  const { scopes, all } = scopesToTry(subject);
  const violations = schemaProblems(subject, scopes, all);
  const refusals = checkRefusals(subject, scopes);
  const unknown = checkKeys(
    subject,
    earlier === subject.chart ? undefined : earlier,
    refusals.map(({ path }) => path),
  );
  // What the schema forbids is not also unknown or misshapen. It may point at the value, where those point at the key.
  const places = new Set(violations.map(({ at }) => JSON.stringify(at)));
  const isFresh = (...where: Place[]): boolean => !where.some((at) => places.has(JSON.stringify(at)));
  return [
    ...violations,
    ...refusals.filter(({ problem, placeOfValue }) => isFresh(problem.at, placeOfValue)).map(({ problem }) => problem),
    ...unknown.filter(({ at }) => isFresh(at)),
  ];
}

function uncomparedDefaults({ head, charts }: ChartedPair): RuleProblem[] {
  if (!head || !(charts?.base instanceof ChartFailure) || !ifLoaded(charts.head)) return [];
  const message = `The chart that ${code(head.resource.name)} had before could not be loaded, so its defaults were not compared.`;
  return [unchecked(head.resource, message, charts.base.kind === 'unchecked' ? undefined : 'notice')];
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
