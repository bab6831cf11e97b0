import * as core from '@actions/core';
import { context } from '@actions/github';
import { counted } from '../../core/report/report.js';
import { verdict } from '../../reporters/shared/verdict.js';
import { toText } from '../../reporters/text/report.js';
import { basicAuthorization } from '../../source/access.js';
import { messageOf, UsageError } from '../../util/errors.js';
import { plural } from '../../util/words.js';
import { judgeAcceptance } from './acceptance.js';
import { Api, ApiError } from './api.js';
import { answerCommand } from './commands.js';
import type { Evaluation } from './evaluate.js';
import { evaluate, reviewAll } from './evaluate.js';
import { fetchPull, readTarget } from './event.js';
import { readInputs } from './inputs.js';
import { acceptanceText, markdownOf, verdictOf } from './presentation.js';
import { publish } from './publish.js';
import { annotate, logLine, SUMMARY_LIMIT, writeOutputs, writeSummary } from './runner.js';

const LONGEST_LOG = 200_000;

async function main(): Promise<void> {
  const inputs = readInputs();
  // The runner knows the tokens themselves, but not the form in which git is given them.
  const secrets = [inputs.token, ...inputs.credentials.map(({ secret }) => secret)].filter(Boolean);
  for (const secret of secrets) core.setSecret(basicAuthorization({ prefix: '', secret }).slice('Basic '.length));
  const api = new Api(inputs.token, inputs.apiSeconds);
  if (context.eventName === 'issue_comment') return answerCommand(api, inputs);

  const target = await readTarget(api);
  if (target.kind === 'nothing') {
    const all = inputs.sarifFile
      ? await evaluate(
          { kind: 'commits', head: context.sha, branches: [context.payload.repository?.default_branch ?? 'main'] },
          inputs,
          api,
        )
      : undefined;
    writeOutputs({ version: 1, findings: [], specs: [], resources: [], services: [] }, inputs, false, all?.report);
    return core.info(target.reason);
  }
  const evaluation = await evaluate(target, inputs, api);
  const { report, settings } = evaluation;
  const pull = target.kind === 'pull' ? target.pull : undefined;
  // A re-run has the labels of its first run in the event, so they are asked for.
  const needsLabels = pull && settings.failOnBreaking && report.findings.some(({ breaking }) => breaking);
  const latest = needsLabels ? await fetchPull(api, pull.number).catch(() => undefined) : undefined;
  const outcome = verdictOf(
    evaluation,
    await judgeAcceptance(api, evaluation, pull && { ...pull, labels: (latest ?? pull).labels }),
  );
  if (outcome.failed) process.exitCode = 1;

  core.info(censusText(evaluation));
  const log = toText(report, { onlyNew: settings.onlyNew });
  core.info(
    log.length > LONGEST_LOG
      ? `${log.slice(0, log.lastIndexOf('\n', LONGEST_LOG))}\n…\n${logLine(verdict(report, settings.onlyNew))}`
      : log.trimEnd(),
  );
  if (!evaluation.commits.base)
    core.info('There is no earlier commit to compare with, so the specs were only validated.');
  const { pending = [], doubt } = outcome.acceptance ?? {};
  if (pending.length > 0)
    core.error(logLine(acceptanceText(evaluation, outcome)?.replace('🔒 ', '') ?? ''), { title: 'scopediff' });
  if (doubt) core.warning(logLine(doubt), { title: 'scopediff' });
  for (const warning of evaluation.settingsWarnings.slice(0, 3)) core.warning(logLine(warning), { title: 'scopediff' });
  annotate(counted(report.findings, settings));
  writeOutputs(report, inputs, settings.onlyNew, inputs.sarifFile ? await reviewAll(evaluation) : undefined);
  if (report.specs.length + report.findings.length > 0 || evaluation.settingsEdited) {
    const fullReport = inputs.htmlFile
      ? 'the page that `html-file` names'
      : 'the JSON at the output `report-file`, and in the page that the input `html-file` writes';
    writeSummary(markdownOf(evaluation, outcome, pull, { limit: SUMMARY_LIMIT, fullReport }));
  }
  await publish(api, evaluation, outcome, pull, latest);
}

function censusText({ census, report }: Evaluation): string {
  const { found, selected } = census ?? { found: report.specs.length, selected: report.specs.length };
  const excluded = selected < found ? `, of which \`specs\` leaves out ${found - selected}` : '';
  return `Found ${plural(found, 'spec')}${excluded}; ${report.specs.length} affected.`;
}

main().catch((error) => {
  const message = error instanceof ApiError ? `Could not go on, because ${error.message}.` : messageOf(error);
  const expected = error instanceof UsageError || error instanceof ApiError || error.syscall;
  // A check that could not run must not pass.
  core.setFailed(logLine(`scopediff: ${message}${expected ? '' : ' This is a fault in scopediff; please report it.'}`));
  if (core.isDebug()) core.debug(String(error.stack));
});
