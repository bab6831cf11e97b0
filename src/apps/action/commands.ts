import * as core from '@actions/core';
import { context } from '@actions/github';
import { explainAll } from '../../core/query/explain-field.js';
import { renderAll } from '../../core/query/resources.js';
import { maskReport } from '../../core/report/mask.js';
import { review } from '../../core/review.js';
import { RULES_BY_ID } from '../../core/rules.js';
import { COMMENT_LIMIT } from '../../reporters/markdown/comment.js';
import { fenced, findingItem, folded, prose } from '../../reporters/markdown/syntax.js';
import { explanationsToText, rendersToYaml } from '../../reporters/text/answers.js';
import { painter } from '../../reporters/text/report.js';
import { toFindings } from '../../rules/engine/findings.js';
import { maskKey } from '../../spec/secrets/find.js';
import { maskText } from '../../spec/secrets/mask.js';
import { messageOf, UsageError } from '../../util/errors.js';
import { plural, shorten } from '../../util/words.js';
import type { Api } from './api.js';
import { COMMAND_HELP, parseCommand, type SlashCommand } from './command-text.js';
import { listComments } from './comment.js';
import { type Evaluation, evaluate } from './evaluate.js';
import { fetchPull } from './event.js';
import type { Inputs } from './inputs.js';
import { type Comment, marked, marker, ours } from './markers.js';
import { linksOf } from './presentation.js';
import { logLine } from './runner.js';

const OPEN_LINES = 40;
const MOST_ERRORS = 5;

/** Answers a `/scopediff` comment on a pull request, if someone with write access made it. */
export async function answerCommand(api: Api, inputs: Inputs): Promise<void> {
  const { comment, issue, action } = context.payload;
  const command = parseCommand(comment?.body ?? '');
  if (!command || !comment || !issue?.pull_request || action !== 'created' || comment.user?.type === 'Bot') return;
  const { permission } = await api
    .call((rest, repo) => rest.repos.getCollaboratorPermissionLevel({ ...repo, username: comment.user.login }))
    .catch((error) => (error.status === 404 ? { permission: 'none' } : Promise.reject(error)));
  if (!['admin', 'maintain', 'write'].includes(permission))
    return core.info('Commands are taken only from people with write access.');

  const id = String(comment.id);
  const earlier = async (): Promise<Comment | undefined> =>
    (await ours(api, marked(await listComments(api, issue.number), 'reply', id)))[0];
  if (await earlier()) return core.info('This command has its reply already.');
  let text = COMMAND_HELP;
  if (command.name !== 'help')
    text = await answer(
      command,
      await evaluate({ kind: 'pull', pull: await fetchPull(api, issue.number) }, inputs, api),
    );

  const body = `${marker('reply', { id })}\n${text}`;
  await api
    .create<Comment>(
      async (rest, repo) => (await rest.issues.createComment({ ...repo, issue_number: issue.number, body })).data,
      earlier,
    )
    .then(({ html_url }) => core.setOutput('comment-url', html_url))
    .catch((error) => core.warning(logLine(`Could not write the reply, because ${messageOf(error)}.`)));
}

async function answer(command: Exclude<SlashCommand, { name: 'help' }>, evaluation: Evaluation): Promise<string> {
  // The specs that the pull request affects, unless it affects none with Helm values or the command names another.
  const useAffected =
    !command.file &&
    !command.resource &&
    evaluation.specs.some(({ resources, root }) => command.name === 'explain' || resources.length > 0 || !root);
  const {
    specs: all,
    secrets,
    report,
  } = useAffected ? evaluation : await review({ ...evaluation.request, changed: undefined });
  const specs = all.filter(({ file }) => !command.file || file === command.file);
  const inspection = { ...command, matrix: evaluation.settings.matrix };
  try {
    const { problems, ...found } =
      command.name === 'render'
        ? renderAll(specs, inspection, secrets)
        : explainAll(specs, inspection, command.path, secrets);
    const masked = maskReport(
      { ...report, ...found, findings: [...toFindings(problems, new Map(), RULES_BY_ID), ...report.findings] },
      secrets,
    );

    const errors = masked.findings.filter(({ severity }) => severity === 'error').slice(0, MOST_ERRORS);
    const result = masked.renders ? rendersToYaml(masked.renders) : explanationsToText(masked, painter());
    const block = result
      ? codeBlock(result.trimEnd().split('\n').map(maskKey), masked.renders ? 'yaml' : 'text')
      : `There ${masked.renders ? 'are no Helm values' : 'is no such value or field'} to show.`;
    const footer = `<sub>${evaluation.commits.shown.slice(0, 7)} · secrets are masked</sub>`;
    return [errors.map((finding) => findingItem(finding, linksOf(evaluation))).join('\n'), block, footer]
      .filter(Boolean)
      .join('\n\n');
  } catch (error) {
    if (error instanceof UsageError) return `${prose(maskText(error.message, secrets))} ${COMMAND_HELP}`;
    throw error;
  }
}

function codeBlock(lines: string[], language: string): string {
  // The errors above the block and its fences take the rest.
  let room = COMMENT_LIMIT * 0.7;
  const shown = lines
    .map((line) => shorten(line, 500))
    .filter((line) => {
      room -= Buffer.byteLength(line) + 1;
      return room >= 0;
    });
  const block = fenced(shown, language);
  const notice =
    shown.length < lines.length
      ? `Left out to fit GitHub's size limit: ${plural(lines.length - shown.length, 'line')}. \`scopediff render\` prints them all.\n\n`
      : '';
  return notice + (shown.length > OPEN_LINES ? folded(plural(shown.length, 'line'), block) : block);
}
