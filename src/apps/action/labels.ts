import { gapsOf, hasChanges, hasFieldChanges, type Report } from '../../core/report/report.js';
import type { Api } from './api.js';
import type { Pull } from './event.js';

/** Sets the labels that say what the report says, and removes ours that no longer do. */
export async function syncLabels(api: Api, report: Report, pull: Pull, id: string): Promise<void> {
  const changed = hasChanges(report);
  const certain =
    !report.uncompared &&
    gapsOf(report).length === 0 &&
    !report.resources?.some(({ status }) => status === 'unknown') &&
    !report.findings.some(({ severity }) => severity === 'error');
  const states = {
    'values change': changed,
    'no change': report.specs.length > 0 && !changed && !hasFieldChanges(report) && certain,
    breaking: report.findings.some(({ breaking }) => breaking),
  };
  const issue = { ...api.repo, issue_number: pull.number };
  const labels: string[] = [];
  for (const [state, holds] of Object.entries(states)) {
    // A label's name has at most 50 characters.
    const name = `scopediff${id && ` ${id.slice(0, 24)}`}: ${state}`;
    const present = pull.labels.includes(name);
    if (holds && !present) labels.push(name);
    if (!holds && present) await api.remove((rest) => rest.issues.removeLabel({ ...issue, name }));
  }
  if (labels.length > 0) await api.call((rest) => rest.issues.addLabels({ ...issue, labels }));
}
