import { type InspectOptions, runExplain, runRender, runScopes } from '../../core/commands/queries.js';
import { failsGate, type Report } from '../../core/report/report.js';
import { toJson } from '../../reporters/json/index.js';
import { explanationsToText, manifestsToYaml, matricesToText, rendersToYaml } from '../../reporters/text/inspection.js';
import { createPainter, formatFindingLines, joinParagraphs } from '../../reporters/text/report.js';
import {
  EXIT_COULD_NOT_RUN,
  EXIT_FAILED,
  EXIT_PASSED,
  printMessage,
  STDERR,
  STDOUT,
  shouldUseColour,
  write,
} from './terminal.js';

/** Runs `render`, `explain` or `scopes` on one spec, and returns the exit status. */
export async function runInspectCommand(
  command: 'render' | 'explain' | 'scopes',
  [file = '', valuePath = '']: string[],
  options: InspectOptions,
  format: string,
): Promise<number> {
  const { report, gate } = await (command === 'explain'
    ? runExplain(file, valuePath, options)
    : { render: runRender, scopes: runScopes }[command](file, options));
  if (format === 'json') write(STDOUT, toJson(report));
  else printInspection(report, options.manifests);
  // If Helm could not render a chart, the empty output must not look like a chart without objects.
  if (!failsGate(report, gate) && options.manifests && report.renders?.some(({ manifests }) => !manifests))
    return EXIT_COULD_NOT_RUN;
  return failsGate(report, gate) ? EXIT_FAILED : EXIT_PASSED;
}

/** Prints the result to standard output and the findings to standard error, so that the result can be piped. */
function printInspection(report: Report, asManifests = false): void {
  const { findings, renders, matrices, explanations, fields } = report;
  const errorsAndWarnings = findings.filter(({ severity }) => severity !== 'notice');
  write(STDERR, joinParagraphs([formatFindingLines(errorsAndWarnings, createPainter(shouldUseColour(STDERR)))]));
  const paint = createPainter(shouldUseColour(STDOUT));
  if (renders) write(STDOUT, (asManifests ? manifestsToYaml : rendersToYaml)(renders));
  if (matrices) write(STDOUT, matricesToText(matrices, paint));
  const suggestPin = (dimension: string): string => `Add --all to see the rest, or --scope ${dimension}=VALUE for one.`;
  if (explanations) write(STDOUT, explanationsToText(report, paint, suggestPin));
  if (renders && renders.length > 1 && !asManifests) {
    printMessage(
      `That is ${renders.length} documents. For a file that helm -f takes, pick one with --resource, --cloud, --region and --scope.`,
    );
  }
  if (
    (renders ?? matrices ?? fields ?? explanations)?.length === 0 &&
    !errorsAndWarnings.some(({ severity }) => severity === 'error')
  ) {
    printMessage(
      explanations
        ? 'This spec has no field or Helm value at that path.'
        : 'This spec has no resource with Helm values.',
    );
  }
}
