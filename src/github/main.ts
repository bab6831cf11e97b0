import * as core from '@actions/core';
import { context } from '@actions/github';
import { messageOf, UsageError } from '../errors.js';
import { toText } from '../present/text/report.js';
import { verdict } from '../present/verdict.js';
import { counted } from '../report/report.js';
import { basicAuthorization } from '../source/access.js';
import { Api, ApiError } from './api.js';
import { answerCommand } from './commands.js';
import { evaluate } from './evaluate.js';
import { fetchPull, readTarget } from './event.js';
import { readInputs } from './inputs.js';
import { markdownOf, verdictOf } from './presentation.js';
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
    writeOutputs({ version: 1, findings: [], specs: [], resources: [], services: [] }, inputs, false);
    return core.info(target.reason);
  }
  const evaluation = await evaluate(target, inputs, api);
  const { report, settings } = evaluation;
  const pull = target.kind === 'pull' ? target.pull : undefined;
  // A re-run has the labels of its first run in the event, so they are asked for.
  const needsLabels = pull && settings.failOnBreaking && report.findings.some(({ breaking }) => breaking);
  const latest = needsLabels ? await fetchPull(api, pull.number).catch(() => undefined) : undefined;
  const outcome = verdictOf(evaluation, latest ?? pull);
  if (outcome.failed) process.exitCode = 1;

  const log = toText(report, { onlyNew: settings.onlyNew });
  core.info(
    log.length > LONGEST_LOG
      ? `${log.slice(0, log.lastIndexOf('\n', LONGEST_LOG))}\n…\n${verdict(report, settings.onlyNew)}`
      : log.trimEnd(),
  );
  if (!evaluation.commits.base)
    core.info('There is no earlier commit to compare with, so the specs were only validated.');
  if (outcome.breaking === 'blocked')
    core.error(logLine(`Breaking changes need the label "${settings.acceptLabel}".`), { title: 'scopediff' });
  for (const warning of evaluation.settingsWarnings.slice(0, 3)) core.warning(logLine(warning), { title: 'scopediff' });
  annotate(counted(report.findings, settings));
  writeOutputs(report, inputs, settings.onlyNew);
  if (report.specs.length > 0 || evaluation.settingsEdited) {
    const fullReport = inputs.htmlFile
      ? 'the page that `html-file` names'
      : 'the JSON at the output `report-file`, and in the page that the input `html-file` writes';
    writeSummary(markdownOf(evaluation, outcome, pull, { limit: SUMMARY_LIMIT, fullReport }));
  }
  await publish(api, evaluation, outcome, pull, latest);
}

main().catch((error) => {
  const message = error instanceof ApiError ? `Could not go on, because ${error.message}.` : messageOf(error);
  const expected = error instanceof UsageError || error instanceof ApiError || error.syscall;
  // A check that could not run must not pass.
  core.setFailed(logLine(`scopediff: ${message}${expected ? '' : ' This is a fault in scopediff; please report it.'}`));
  if (core.isDebug()) core.debug(String(error.stack));
});
