import { compare } from '../diff/diff.js';
import type { Finding } from '../rules/rule.js';
import type { Census } from '../rules/unmatched-setting.js';
import type { LoadRequest } from '../spec/load/load.js';
import { load } from '../spec/load/load.js';
import type { SpecPair } from '../spec/load/pairs.js';
import type { Spec } from '../spec/model/model.js';
import type { Secrets } from '../spec/secrets/known.js';
import type { ReadProblem } from '../yaml/places.js';
import { judge } from './check.js';
import { assemble } from './report/assemble.js';
import type { Report } from './report/report.js';
import type { Settings } from './settings/settings.js';

export interface ReviewRequest extends LoadRequest {
  settings: Settings;
  /** Raised before the review, such as mistakes in the settings. */
  problems?: ReadProblem[];
  /** Adds every value of the head to the report, for the HTML page. */
  withValues?: boolean;
  /** The Helm to render with, where it is not the one on the `PATH`. */
  helm?: string;
}

export interface Review {
  /** With every secret masked. `present/` writes it in any format. */
  report: Report;
  /** The findings before masking, which keep every fix. Never to be shown. */
  unmasked: Finding[];
  /** Those of the head. */
  specs: Spec[];
  pairs: SpecPair[];
  secrets: Secrets;
  census?: Census;
}

/** The whole job, for the Action, the command line and the library alike. */
export async function review(request: ReviewRequest): Promise<Review> {
  const { settings, pins = new Map(), problems = [], withValues } = request;
  const narrowing = { matrix: settings.matrix, pins };

  const loaded = await load(request);
  const { pairs, secrets } = loaded;
  const renderings = settings.manifests
    ? await (await import('../modules/helm/render/render.js')).renderManifests(pairs, {
        ...narrowing,
        cluster: settings,
        secrets,
        ignore: settings.ignore,
        compares: request.base !== undefined,
        helm: request.helm,
        onProgress: request.onProgress,
      })
    : undefined;
  const compared =
    request.base &&
    (await compare(pairs, {
      ...narrowing,
      ignore: settings.ignore,
      ignoreFields: settings.ignoreFields,
      secrets,
      withValues,
      renderings,
    }));
  const judgement = await judge({
    ...narrowing,
    loaded,
    compared: compared?.specs,
    renderings,
    problems,
    severities: settings.rules,
    gatesBreaking: settings.failOnBreaking,
    policies: [...settings.policies, ...(request.proposed?.policies ?? [])],
  });
  const report = assemble(loaded, compared, judgement);

  return {
    report,
    unmasked: judgement.findings,
    specs: pairs.flatMap(({ head }) => head ?? []),
    pairs,
    secrets,
    census: loaded.census,
  };
}
