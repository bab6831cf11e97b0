import { unique } from './collections.js';
import { allValues } from './compare/all-values.js';
import type { ComparedResource } from './compare/resource.js';
import { type ComparedSpec, compareSpecs } from './compare/specs.js';
import type { ResourceDiff } from './compare/types.js';
import { checkChange, checkSpec, type RuleProblem, toFindings } from './judge/findings.js';
import { markNew } from './judge/novelty.js';
import { addedSuppressions, applySuppressions } from './judge/suppressions.js';
import { loadSpecs, type Sides } from './load/specs.js';
import type { Scope } from './render/scopes.js';
import { maskReport } from './report/mask.js';
import type { Report } from './report/report.js';
import { RULES_BY_ID } from './rules/index.js';
import type { Finding } from './rules/rule.js';
import { collectSecrets, type Secrets } from './secrets/known.js';
import type { Settings } from './settings/settings.js';
import type { Access } from './source/access.js';
import type { Spec } from './spec/model.js';
import type { ReadProblem } from './yaml/places.js';

export interface ReviewRequest extends Sides {
  settings: Settings;
  access: Access;
  /** Files and folders, from the root of the trees. Absent for everything. */
  paths?: string[];
  /** When given, only the specs that a change to these paths affects. */
  changed?: string[];
  pins?: Scope;
  /** Raised before the review, such as mistakes in the settings. */
  problems?: ReadProblem[];
  /** Adds every value of the head to the report, for the HTML page. */
  withValues?: boolean;
  onProgress?: (message: string) => void;
}

export interface Review {
  /** With every secret masked. */
  report: Report;
  /** The findings before masking, which keep every fix. Never to be shown. */
  unmasked: Finding[];
  specs: Spec[];
  compared: ComparedSpec[];
  secrets: Secrets;
}

/** The whole job, for the Action, the command line and the library alike. */
export async function review(request: ReviewRequest): Promise<Review> {
  const { settings, access, paths, changed, pins = new Map() } = request;
  const loaded = await loadSpecs(request, { paths, changed, globs: settings.specs }, access, settings.charts);
  const specs = loaded.pairs.flatMap(({ head }) => head ?? []);
  const earlier = loaded.pairs.flatMap(({ base }) => base ?? []);
  const secrets = collectSecrets(unique([...specs, ...earlier]), settings.mask);
  const options = { matrix: settings.matrix, ignore: settings.ignore, pins, secrets };
  const compared = request.base ? loaded.pairs.map((pair) => compareSpecs(pair, options)) : [];

  const charts = settings.charts
    ? await (await import('./judge/charts/check.js')).checkCharts(loaded.pairs, request, options)
    : undefined;

  const judge = (side: Spec[], problems: RuleProblem[]): Finding[] =>
    toFindings(applySuppressions([...side.flatMap(checkSpec), ...problems], side, mayBeIdle), settings.rules);
  let findings = judge(specs, [
    ...(request.problems ?? []),
    ...loaded.problems,
    ...compared.flatMap(checkChange),
    ...(charts?.head ?? []),
  ]);
  if (request.base && findings.length > 0) {
    const renames = new Map(
      compared.flatMap(({ base, head }) => (base && head ? [[base.file, head.file] as const] : [])),
    );
    findings = markNew({ findings, specs }, { findings: judge(earlier, charts?.base ?? []), specs: earlier }, renames);
  }

  const present = (resource: ComparedResource): ResourceDiff => {
    const chartDefaults = resource.head && charts?.defaults.get(resource.head.resource);
    const appVersion = resource.head && charts?.appVersions.get(resource.head.resource);
    const diff =
      chartDefaults || appVersion
        ? {
            ...resource.diff,
            status: 'changed' as const,
            chart: [...resource.diff.chart, ...(appVersion ? [appVersion] : [])],
            chartDefaults,
            view: { ...resource.diff.view, wholeSpec: false },
          }
        : resource.diff;
    return request.withValues ? { ...diff, view: { ...diff.view, leaves: allValues(resource, options) } } : diff;
  };
  const uncompared = specs.filter(({ root }) => !root).map(({ file }) => file);
  const report: Report = {
    version: 1,
    findings,
    specs: loaded.pairs.map(({ head, base }) => ((head ?? base) as Spec).file),
    ...(request.base && {
      resources: compared.flatMap(({ resources }) => resources.map(present)),
      ...(uncompared.length > 0 && { uncompared }),
      suppressions: addedSuppressions(specs, earlier),
    }),
  };
  return { report: maskReport(report, secrets), unmasked: findings, specs, compared, secrets };
}

/** A comment for a rule that does not run every time is not unused when that rule is silent. */
function mayBeIdle(id: string): boolean {
  const rule = RULES_BY_ID.get(id);
  return rule !== undefined && (rule.check === undefined || id === 'unread-layer' || id === 'missing-values-file');
}
