import { digest } from '../../core/report/fingerprints.js';
import { verdict } from '../../reporters/shared/verdict.js';
import { visible } from '../../util/safe-text.js';
import { plural, shorten } from '../../util/words.js';
import type { Api } from './api.js';
import type { Evaluation } from './evaluate.js';

const BATCH = 50;
/** Sixty requests, which keeps a run under GitHub's limit on writes in a minute. */
const MOST_ANNOTATIONS = 3000;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

/** A check run with the annotations that a step has no room for. Its name is not the job's, which is the gate. */
export async function syncCheckRun(
  api: Api,
  { report, settings, commits }: Evaluation,
  markdown: string,
  failed: boolean,
): Promise<void> {
  const name = ['scopediff report', settings.commentId && `(${settings.commentId})`].filter(Boolean).join(' ');
  const annotations = report.findings.slice(0, MOST_ANNOTATIONS).map(({ file, line, severity, rule, message }) => ({
    path: file,
    start_line: line,
    end_line: line,
    annotation_level: LEVELS[severity],
    title: rule,
    message: visible(message),
  }));
  const rest = report.findings.length - annotations.length;
  const summary = rest > 0 ? `${markdown}\n${plural(rest, 'finding has', 'findings have')} no annotation.` : markdown;
  const output = { title: shorten(visible(verdict(report, settings.onlyNew)).replaceAll('`', ''), 255), summary };
  const external_id = digest(JSON.stringify([failed, output, annotations]));

  const find = async (): Promise<{ id: number; output: { annotations_count: number } } | undefined> => {
    const { check_runs } = await api.call((client, repo) =>
      client.checks.listForRef({ ...repo, ref: commits.shown, check_name: name }),
    );
    return check_runs.find((run) => run.external_id === external_id);
  };
  const conclusion = failed ? 'failure' : 'success';
  const first = {
    name,
    head_sha: commits.shown,
    external_id,
    status: 'completed',
    conclusion,
    output: { ...output, annotations: annotations.slice(0, BATCH) },
  } as const;
  let run =
    (await find()) ??
    (await api.create(async (client, repo) => (await client.checks.create({ ...repo, ...first })).data, find));

  // Each update appends, so a batch is repeated only if the count shows that it did not arrive.
  for (let sent = run.output.annotations_count; sent < annotations.length; sent += BATCH) {
    const update = { check_run_id: run.id, output: { ...output, annotations: annotations.slice(sent, sent + BATCH) } };
    const arrived = async (): Promise<typeof run | undefined> => {
      const current = await find();
      return current && current.output.annotations_count > sent ? current : undefined;
    };
    run = await api.create<typeof run>(
      async (client, repo) => (await client.checks.update({ ...repo, ...update })).data,
      arrived,
    );
  }
}
