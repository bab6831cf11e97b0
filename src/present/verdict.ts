import { unique } from '../collections.js';
import type { ResourceDiff } from '../compare/types.js';
import { formatCount } from '../limits.js';
import type { Report } from '../report/report.js';
import { changedValues, counted, gapsOf, hasFieldChanges } from '../report/report.js';
import type { Finding } from '../rules/rule.js';
import { CLOUDS } from '../spec/clouds.js';
import { CLOUD } from '../spec/dimensions.js';
import { listOf, plural } from '../words.js';
import { editsOf } from './edits.js';

/** The first line: what is wrong, then what changes. */
export function verdict(report: Report, onlyNew = false): string {
  const findings = counted(report.findings, { onlyNew });
  const count = (test: (finding: Finding) => unknown): number => findings.filter(test).length;
  const errors = count(({ severity }) => severity === 'error');
  const breaking = count((finding) => finding.breaking);
  const warnings = count(
    (finding) =>
      finding.severity === 'warning' && finding.new !== false && !finding.breaking && finding.rule !== 'not-compared',
  );
  const parts = [
    errors && plural(errors, 'error'),
    breaking && plural(breaking, 'breaking change'),
    warnings && plural(warnings, 'warning'),
  ];
  if (!report.resources)
    return `${parts.filter(Boolean).join(' · ') || 'no errors'} in ${plural(report.specs.length, 'spec')}`;
  return [...parts, ...changeSummary(report)].filter(Boolean).join(' · ');
}

function changeSummary(report: Report): string[] {
  const { resources = [], specs, uncompared = [] } = report;
  const withStatus = (status: string): ResourceDiff[] => resources.filter((resource) => resource.status === status);
  const edited = withStatus('changed').filter(({ groups }) => groups.length > 0);
  const values = edited.reduce((sum, resource) => sum + changedValues(resource), 0);
  const [only] = edited;
  let where = `in ${plural(edited.length, 'resource')}`;
  if (only && edited.length === 1) {
    const { changed, total } = only.scopes;
    where = changed === total ? 'in every scope' : `in ${formatCount(changed)} of ${formatCount(total)} scopes`;
  }
  const charts = resources.filter(({ chart }) => chart.length > 0).length;
  const defaults = resources.reduce((sum, { movedDefaults }) => sum + (movedDefaults?.length ?? 0), 0);
  const chartDefaults = resources.reduce((sum, resource) => sum + (resource.chartDefaults?.length ?? 0), 0);
  const doubtful = resources.filter(
    ({ unverified, status }) => unverified && status !== 'added' && status !== 'removed',
  );
  const hidden = Object.entries(report.hidden ?? {});
  const parts = [
    values > 0 ? `${plural(values, 'value changes', 'values change')}, ${where}` : '',
    ...fieldSummary(report),
    tally(charts, 'chart updated', 'charts updated'),
    tally(chartDefaults, 'chart default moved', 'chart defaults moved'),
    tally(defaults, 'default moved', 'defaults moved'),
    tally(withStatus('added').length, 'resource added', 'resources added'),
    tally(withStatus('removed').length, 'resource removed', 'resources removed'),
    tally(
      doubtful.filter(({ view }) => !view.wholeSpec).length,
      'resource not fully compared',
      'resources not fully compared',
    ),
    tally(uncompared.length, 'spec not compared', 'specs not compared'),
    tally(gapsOf(report).length, 'edit not compared', 'edits not compared'),
    hidden.length > 0
      ? `${plural(
          hidden.reduce((sum, [, count]) => sum + count, 0),
          'change',
        )} hidden by ${listOf(hidden.map(([name]) => name))}`
      : '',
  ].filter(Boolean);
  if (parts.length > 0) return parts;
  if (specs.length === 0) {
    if (report.findings.some(({ rule }) => rule === 'unmatched-setting')) return ['no spec was checked'];
    return report.findings.some(({ severity }) => severity === 'error') ? [] : ['no spec is affected'];
  }
  return [hasFieldChanges(report) ? 'only wording changes' : 'no change'];
}

function fieldSummary(report: Report): string[] {
  const { services = [], resources = [] } = report;
  const edits = editsOf(report).filter(({ change }) => !change.wording);
  const reached = unique(edits.flatMap((edit) => edit.services));
  const named = reached.filter(({ name }) => name !== undefined);
  const specs = unique(reached.map(({ file }) => file)).length;
  const clouds = edits.every(({ when }) => when.every((item) => item[CLOUD]))
    ? unique(edits.flatMap(({ when }) => when.flatMap((item) => item[CLOUD] ?? [])))
    : [];
  const owners = [
    named.length > 0 && plural(named.length, 'service'),
    named.length < reached.length && (specs > 1 ? '' : 'the Plan'),
  ].filter(Boolean);
  const where = [listOf(owners as string[]), specs > 1 && plural(specs, 'spec')].filter(Boolean).join(' of ');
  const inClouds = clouds.length > 0 && clouds.every((cloud) => CLOUDS.includes(cloud)) ? `, on ${listOf(clouds)}` : '';
  const whole = (['added', 'removed'] as const).flatMap((status) => {
    const own = services.filter((service) => service.status === status);
    const files = new Set(own.filter(({ name }) => name === undefined).map(({ file }) => file));
    // A service with Helm values is counted as a resource.
    const counted = new Set(
      resources.filter((one) => one.status === status).map(({ file, name }) => `${file}\n${name}`),
    );
    const others = own.filter(({ file, name }) => !files.has(file) && !counted.has(`${file}\n${name}`));
    return [
      tally(files.size, `spec ${status}`, `specs ${status}`),
      tally(others.length, `service ${status}`, `services ${status}`),
    ];
  });
  return [
    edits.length > 0 ? `${plural(edits.length, 'field changes', 'fields change')}, in ${where}${inClouds}` : '',
    ...whole,
  ];
}

function tally(count: number, one: string, many: string): string {
  return count > 0 ? plural(count, one, many) : '';
}
