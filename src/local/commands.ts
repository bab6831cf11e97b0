// The commands as functions, for the command line and the library.
import { resolve } from 'node:path';
import { UsageError } from '../errors.js';
import type { Matrix } from '../render/matrix.js';
import { parsePath } from '../render/values.js';
import { maskReport } from '../report/mask.js';
import { type Gate, mapPlaces, type Report } from '../report/report.js';
import { explainPath } from '../review/explain.js';
import { checkPins, eachResource, listMatrix, renderResource } from '../review/inspect.js';
import { type Review, review } from '../review/review.js';
import { toFindings } from '../rules/run.js';
import type { Secrets } from '../secrets/mask.js';
import { isDirectory } from '../source/directory.js';
import type { Resource, Spec } from '../spec/model.js';
import { applyFixes } from './fix.js';
import { type DiffOptions, type Options, openPaths, openSides, type Workspace, workingDirectory } from './workspace.js';

export interface ValidateOptions extends Options {
  /** Files and folders. Default: the working directory. */
  paths?: string[];
  /** Applies each finding's edit to its file, and reports what is left. */
  fix?: boolean;
}

export interface InspectOptions extends Options {
  resource?: string;
  /** Every scope, where otherwise a parameter that is not pinned takes its default. */
  all?: boolean;
}

export interface Outcome {
  report: Report;
  gate: Gate;
  /** How many edits were applied. */
  fixed?: number;
}

/** One mend can bring another fault to light, as when a file parses at last. */
const MOST_FIX_ROUNDS = 20;

export async function runValidate(options: ValidateOptions): Promise<Outcome> {
  for (let [round, fixed] = [0, 0]; ; round++) {
    const workspaces = openPaths(options.paths?.length ? options.paths : ['.'], options);
    const reviews: Review[] = [];
    for (const { request } of workspaces) reviews.push(await review(request));
    const edits = reviews.flatMap(({ unmasked }, index) =>
      unmasked.flatMap(({ file, fix }) =>
        fix ? { path: resolve(workingDirectory(options), (workspaces[index] as Workspace).shownPath(file)), fix } : [],
      ),
    );
    const applied = options.fix && round < MOST_FIX_ROUNDS ? applyFixes(edits) : 0;
    fixed += applied;
    if (applied > 0) continue;
    const reports = reviews.map(({ report }, index) => asShown(report, workspaces[index] as Workspace));
    const report: Report = {
      version: 1,
      findings: reports.flatMap(({ findings }) => findings),
      specs: reports.flatMap(({ specs }) => specs),
    };
    return { report, gate: (workspaces[0] as Workspace).request.settings, fixed };
  }
}

export async function runDiff(options: DiffOptions, withValues = false): Promise<Outcome> {
  const { request } = openSides(options);
  const { report, compared } = await review({ ...request, withValues });
  const versions = compared.flatMap(({ resources }) =>
    resources.flatMap(({ base, head }) => [base ?? [], head ?? []].flat()),
  );
  checkPins(
    request.pins ?? new Map(),
    versions.map(({ spec, resource }) => [spec, resource]),
    request.settings.matrix,
  );
  return { report, gate: request.settings };
}

export function runRender(file: string, options: InspectOptions): Promise<Outcome> {
  return inspect(file, options, 'renders', (spec, resource, matrix) => renderResource(spec, resource, matrix));
}

export function runScopes(file: string, options: InspectOptions): Promise<Outcome> {
  return inspect(file, { ...options, all: true }, 'matrices', listMatrix);
}

export async function runExplain(file: string, valuePath: string, options: InspectOptions): Promise<Outcome> {
  const path = parsePath(valuePath);
  if (!path)
    throw new UsageError(`${valuePath} is not a value path. Write it as image.tag or podAnnotations["a.b/c"].`);
  return inspect(file, options, 'explanations', (spec, resource, matrix, secrets) => [
    explainPath(spec, resource, matrix, path, secrets),
  ]);
}

async function inspect<K extends 'renders' | 'matrices' | 'explanations'>(
  file: string,
  options: InspectOptions,
  key: K,
  look: (spec: Spec, resource: Resource, matrix: Matrix, secrets: Secrets) => NonNullable<Report[K]>[number][],
): Promise<Outcome> {
  if (isDirectory(resolve(workingDirectory(options), file)))
    throw new UsageError(`${file} is a folder. Name one spec file.`);
  const workspace = openPaths([file], options)[0] as Workspace;
  const { settings, pins = new Map() } = workspace.request;
  const { report, specs, secrets } = await review(workspace.request);
  if (specs.length === 0) throw new UsageError(`${file} is not an Omnistrate spec.`);
  const inspection = { resource: options.resource, all: options.all, pins, matrix: settings.matrix };
  const { results, problems } = eachResource(specs, inspection, (spec, resource, matrix) =>
    look(spec, resource, matrix, secrets),
  );
  const full = { ...report, findings: [...report.findings, ...toFindings(problems, settings.rules)], [key]: results };
  return { report: asShown(maskReport(full, secrets), workspace), gate: settings };
}

function asShown(report: Report, { shownPath }: Workspace): Report {
  return {
    ...mapPlaces(report, (place) => ({ ...place, file: shownPath(place.file) })),
    specs: report.specs.map(shownPath),
  };
}
