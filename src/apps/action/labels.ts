import { hasChanges, hasFieldChanges, listNotCompared, type Report } from '../../core/report/report.js';
import type { PullRequest } from './event.js';
import type { GitHubClient } from './github-client.js';

/** Adds the scopediff labels that apply to the report, and removes those that no longer apply. */
export async function syncLabels(api: GitHubClient, report: Report, pull: PullRequest, id: string): Promise<void> {
  const changed = hasChanges(report);
  const isConclusive =
    !report.uncompared &&
    listNotCompared(report).length === 0 &&
    !report.resources?.some(({ status }) => status === 'unknown') &&
    !report.findings.some(({ severity }) => severity === 'error');
  const states = {
    'values change': changed,
    'no change': report.specs.length > 0 && !changed && !hasFieldChanges(report) && isConclusive,
    breaking: report.findings.some(({ breaking }) => breaking),
  };
  const issue = { ...api.repo, issue_number: pull.number };
  const labels: string[] = [];
  for (const [state, applies] of Object.entries(states)) {
    // A label's name has at most 50 characters.
    const name = `scopediff${id && ` ${id.slice(0, 24)}`}: ${state}`;
    const present = pull.labels.includes(name);
    if (applies && !present) labels.push(name);
    if (!applies && present) await api.remove((rest) => rest.issues.removeLabel({ ...issue, name }));
  }
  if (labels.length > 0) await api.call((rest) => rest.issues.addLabels({ ...issue, labels }));
}
