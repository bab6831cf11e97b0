// `render`, `explain` and `scopes` as functions, for the command line and the library.
import { resolve } from 'node:path';
import { UsageError } from '../errors.js';
import { toFindings } from '../judge/findings.js';
import { explainPath } from '../query/explain.js';
import { eachResource, listMatrix, renderResource } from '../query/resources.js';
import type { Matrix } from '../render/matrix.js';
import { parsePath } from '../render/values.js';
import { maskReport } from '../report/mask.js';
import type { Report } from '../report/report.js';
import { review } from '../review.js';
import type { Secrets } from '../secrets/known.js';
import { isDirectory } from '../source/directory.js';
import type { Resource, Spec } from '../spec/model.js';
import { asShown, type Outcome } from './commands.js';
import { type Options, openPaths, type Workspace, workingDirectory } from './workspace.js';

export interface InspectOptions extends Options {
  resource?: string;
  /** Every scope, where otherwise a parameter that is not pinned takes its default. */
  all?: boolean;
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
