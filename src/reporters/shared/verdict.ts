import { counted, gapsOf, hasFieldChanges, type Report } from '../../core/report/report.js';
import type { ResourceDiff } from '../../diff/types.js';
import type { Finding } from '../../rules/rule.js';
import { unique } from '../../util/collections.js';
import { listOf, plural, tally } from '../../util/words.js';
import { isChangedDefault } from './chart-defaults.js';
import { editSummary } from './edit-summary.js';
import { changedObjects } from './objects.js';
import { isSampled } from './resource-words.js';
import { allWorries } from './risks.js';
import { findingsToShow } from './shared-findings.js';

/** The first line: what is wrong, what to worry about, and what changes where. Text from a spec is between backticks. */
export function verdict(report: Report, onlyNew = false): string {
  const findings = counted(findingsToShow(report), { onlyNew });
  const count = (test: (finding: Finding) => unknown): number => findings.filter(test).length;
  const errors = count(({ severity }) => severity === 'error');
  const older = count((finding) => finding.severity === 'error' && finding.new === false);
  const parts = [
    tally(errors, 'error') + (older === 0 ? '' : older === errors ? ' (older)' : ` (${older} older)`),
    tally(
      count(({ breaking }) => breaking),
      'breaking change',
    ),
    tally(
      count((one) => one.severity === 'warning' && one.new !== false && !one.breaking && one.rule !== 'not-compared'),
      'warning',
    ),
  ].filter(Boolean);
  if (!report.resources) return `${parts.join(' · ') || 'no errors'} in ${plural(report.specs.length, 'spec')}`;
  const changes = [
    ...unique(allWorries(report).map(({ label }) => label)),
    ...whatChanges(report),
    ...whatIsUnknown(report),
  ].filter(Boolean);
  return [...parts, ...(changes.length > 0 ? changes : nothingChanges(report))].join(' · ');
}

function nothingChanges(report: Report): string[] {
  if (report.specs.length > 0) return [hasFieldChanges(report) ? 'only wording changes' : 'no change'];
  if (report.findings.some(({ rule }) => rule === 'unmatched-setting')) return ['no spec was checked'];
  return report.findings.some(({ severity }) => severity === 'error') ? [] : ['no spec is affected'];
}

function whatChanges(report: Report): string[] {
  const { resources = [], services = [] } = report;
  const sum = (size: (resource: ResourceDiff) => number | undefined): number =>
    resources.reduce((all, one) => all + (size(one) ?? 0), 0);
  const whole = (['added', 'removed'] as const).flatMap((status) => {
    const own = services.filter((service) => service.status === status);
    const files = new Set(own.filter(({ name }) => name === undefined).map(({ file }) => file));
    // A service with Helm values is counted as a resource.
    const withValues = new Set(
      resources.filter((one) => one.status === status).map(({ file, name }) => `${file}\n${name}`),
    );
    const others = own.filter(({ file, name }) => !files.has(file) && !withValues.has(`${file}\n${name}`));
    return [
      tally(files.size, 'spec', status),
      tally(
        sum((one) => Number(one.status === status)),
        'resource',
        status,
      ),
      tally(others.length, 'service', status),
    ];
  });
  const defaults = {
    all: sum(({ chartDefaults }) => chartDefaults?.length),
    moved: sum(({ chartDefaults }) => chartDefaults?.filter(isChangedDefault).length),
  };
  return [
    editSummary(report),
    tally(
      sum(({ chart }) => Number(chart.length > 0)),
      'chart',
      'updated',
    ),
    defaults.moved > 0
      ? tally(defaults.moved, 'chart default', 'moved')
      : tally(defaults.all, 'chart default', 'new or gone'),
    tally(
      sum(({ movedDefaults }) => movedDefaults?.length),
      'default',
      'moved',
    ),
    ...whole,
    objectSummary(resources.filter(({ status }) => status === 'changed')),
  ];
}

function objectSummary(resources: ResourceDiff[]): string {
  const objects = resources.flatMap(changedObjects).length;
  const restarts = resources.some(({ manifests }) =>
    manifests?.groups.some((group) => group.objects.some((one) => one.restarts)),
  );
  if (objects > 0)
    return `${plural(objects, 'object')} ${objects > 1 ? 'change' : 'changes'}${restarts ? ', pods restart' : ''}`;
  const isSure = resources.every(
    (one) => one.manifests && !one.unrendered && !one.unverified && !isSampled(one) && !one.view.caveats?.isInstallOnly,
  );
  return resources.length > 0 && isSure ? 'no object changes' : '';
}

function whatIsUnknown(report: Report): string[] {
  const { resources = [], uncompared = [], hidden = {} } = report;
  const doubtful = resources.filter(
    ({ unverified, status, view }) => unverified && status !== 'added' && status !== 'removed' && !view.wholeSpec,
  );
  const someCompared = resources.some(({ manifests }) => manifests);
  return [
    tally(doubtful.length, 'resource', 'not fully compared'),
    resources.some(({ unrendered }) => unrendered) ? `${someCompared ? 'some ' : ''}manifests not compared` : '',
    resources.some(isSampled) ? 'manifests sampled' : '',
    tally(uncompared.length, 'spec', 'not compared'),
    tally(gapsOf(report).length, 'edit', 'not compared'),
    tally(
      Object.values<number>(hidden).reduce((all, count) => all + count, 0),
      'change',
      `hidden by ${listOf(Object.keys(hidden))}`,
    ),
  ];
}
