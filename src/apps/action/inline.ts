import type { Finding } from '../../rules/rule.js';
import { plural } from '../../util/words.js';
import type { Api } from './api.js';
import type { Evaluation } from './evaluate.js';
import type { Pull } from './event.js';
import { commentableLines, fixedBody, inlineBody, matchComments, type ReviewComment } from './inline-plan.js';
import { type Marked, marked, ours } from './markers.js';
import { linksOf } from './presentation.js';

/** More would bury the diff, and set off GitHub's abuse limits. The main comment has them all. */
const MOST_OPEN_COMMENTS = 30;
const STOPS_READING = new Set([
  'yaml-syntax',
  'unquoted-expression',
  'broken-include',
  'file-encoding',
  'limit-exceeded',
]);

/** Comments once on each new error and warning in the diff, and retires the comments whose finding is fixed. */
export async function syncReview(
  api: Api,
  evaluation: Evaluation,
  pull: Pull,
  isCurrent: () => Promise<boolean>,
): Promise<void> {
  const { report, settings, request, specs, shown, secrets } = evaluation;
  const findings = report.findings.filter(({ severity }) => severity !== 'notice');
  const list = (): Promise<ReviewComment[]> =>
    api.list((rest, paging) => rest.pulls.listReviewComments({ ...paging, pull_number: pull.number }));
  const openIn = (comments: ReviewComment[]): Marked<ReviewComment>[] =>
    marked(comments, 'finding', settings.commentId).filter(
      ({ fields, in_reply_to_id }) => fields.state !== 'fixed' && !in_reply_to_id,
    );

  // While a spec does not parse its other findings are out of sight, not fixed.
  const unparsed = new Set(specs.filter(({ root }) => !root).flatMap(({ inputs }) => inputs));
  const retire = async (all: ReviewComment[], obsolete: Marked<ReviewComment>[]): Promise<void> => {
    const done = obsolete.filter(({ path, fields }) => !unparsed.has(path) || STOPS_READING.has(fields.rule ?? ''));
    for (const comment of done) {
      if (!(await isCurrent())) return;
      const ids = { ...api.repo, comment_id: comment.id };
      const body = fixedBody(comment, settings.commentId, pull.headSha);
      if (all.some(({ in_reply_to_id }) => in_reply_to_id === comment.id))
        await api.call((rest) => rest.pulls.updateReviewComment({ ...ids, body }));
      else await api.remove((rest) => rest.pulls.deleteReviewComment(ids));
    }
  };

  const before = await list();
  const open = await ours(api, openIn(before));
  const { uncovered, obsolete } = matchComments(findings, open);
  await retire(before, obsolete);

  const changed = new Set(request.changed);
  const room = MOST_OPEN_COMMENTS - (open.length - obsolete.length);
  const candidates = room > 0 ? uncovered.filter(({ file }) => changed.has(file)) : [];
  const chosen = (await onDiffLines(api, pull, candidates))
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .slice(0, room);
  if (chosen.length === 0 || !(await isCurrent())) return;

  const context = { id: settings.commentId, links: linksOf(evaluation), head: shown, secrets };
  const comments = chosen.map((finding) => ({
    path: finding.file,
    line: finding.line,
    side: 'RIGHT',
    body: inlineBody(finding, context),
  }));
  const body = `scopediff commented on ${plural(new Set(comments.map(({ path, line }) => `${path}:${line}`)).size, 'line')} of ${pull.headSha.slice(0, 7)}.`;
  const known = new Set(before.map(({ id }) => id));
  await api.create<unknown>(
    (rest, repo) =>
      rest.pulls.createReview({
        ...repo,
        pull_number: pull.number,
        commit_id: pull.headSha,
        event: 'COMMENT',
        body,
        comments,
      }),
    async () => (await ours(api, openIn(await list()))).find(({ id }) => !known.has(id)),
  );

  // Another run may have posted the same review meanwhile.
  const after = await list();
  const added = await ours(api, openIn(after));
  await retire(
    after,
    matchComments(findings, added).obsolete.filter(({ id }) => !known.has(id)),
  );
}

async function onDiffLines(api: Api, pull: Pull, findings: Finding[]): Promise<Finding[]> {
  if (findings.length === 0) return [];
  const wanted = new Set(findings.map(({ file }) => file));
  const files = await api.list(
    (rest, paging) => rest.pulls.listFiles({ ...paging, pull_number: pull.number }),
    (seen) => seen.filter(({ filename }) => wanted.has(filename)).length === wanted.size,
  );
  const lines = new Map(files.map(({ filename, patch }) => [filename, commentableLines(patch)]));
  return findings.filter(({ file, line }) => lines.get(file)?.(line));
}
