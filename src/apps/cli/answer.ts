import { type InspectOptions, runExplain, runRender, runScopes } from '../../core/commands/queries.js';
import { fails, type Report } from '../../core/report/report.js';
import { toJson } from '../../reporters/json/index.js';
import { explanationsToText, manifestsToYaml, matricesToText, rendersToYaml } from '../../reporters/text/answers.js';
import { findingLines, joinParagraphs, painter } from '../../reporters/text/report.js';
import { COULD_NOT_RUN, FAILED, PASSED, STDERR, STDOUT, tell, wantsColour, write } from './terminal.js';

/** Runs one of the commands that look at a single spec, and returns the exit status. */
export async function inspect(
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
  // An empty output must not pass for a chart without objects.
  if (!fails(report, gate) && options.manifests && report.renders?.some(({ manifests }) => !manifests))
    return COULD_NOT_RUN;
  return fails(report, gate) ? FAILED : PASSED;
}

/** Findings go to standard error here, so that the result can be piped into a file. */
function printInspection(report: Report, asObjects = false): void {
  const { findings, renders, matrices, explanations, fields } = report;
  const serious = findings.filter(({ severity }) => severity !== 'notice');
  write(STDERR, joinParagraphs([findingLines(serious, painter(wantsColour(STDERR)))]));
  const paint = painter(wantsColour(STDOUT));
  if (renders) write(STDOUT, (asObjects ? manifestsToYaml : rendersToYaml)(renders));
  if (matrices) write(STDOUT, matricesToText(matrices, paint));
  if (explanations) write(STDOUT, explanationsToText(report, paint));
  if (renders && renders.length > 1 && !asObjects) {
    tell(
      `That is ${renders.length} documents. For a file that helm -f takes, pick one with --resource, --cloud, --region and --scope.`,
    );
  }
  if (
    (renders ?? matrices ?? fields ?? explanations)?.length === 0 &&
    !serious.some(({ severity }) => severity === 'error')
  ) {
    tell(
      explanations
        ? 'This spec has no field or Helm value at that path.'
        : 'This spec has no resource with Helm values.',
    );
  }
}
