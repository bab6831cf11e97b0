import { unique } from '../collections.js';
import type { ResourceDiff, ServiceDiff } from '../compare/types.js';
import type { MatrixNames } from '../render/scope-words.js';
import { inScopes, isEverywhere, NO_MATRIX, placeName } from '../render/scope-words.js';
import type { When } from '../render/when.js';
import type { Report } from '../report/report.js';
import { changedValues, counted, gapsOf, hasFieldChanges } from '../report/report.js';
import type { Finding } from '../rules/rule.js';
import { CLOUD, REGION } from '../spec/dimensions.js';
import { code, codeList, listOf, plural, shorten } from '../words.js';
import { editsOf } from './edits.js';
import { changedObjects } from './objects.js';
import { isChangedDefault, isSampled } from './resource-words.js';
import { findingsToShow } from './shared-findings.js';
import { allWorries } from './worries.js';

const LONGEST_WHERE = 90;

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

/** Whether the report may not have a tick, though it has no error. */
export function isWorrying(report: Report, onlyNew: boolean): boolean {
  return Boolean(
    report.uncompared ||
      allWorries(report).length > 0 ||
      report.resources?.some(
        (one) =>
          one.unverified ||
          one.unrendered ||
          isSampled(one) ||
          one.lost ||
          one.overridden?.some(({ everywhere }) => everywhere),
      ) ||
      counted(report.findings, { onlyNew }).some(
        (finding) => finding.breaking || (finding.severity === 'warning' && finding.new !== false),
      ),
  );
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
  const isSure = resources.every((one) => one.manifests && !one.unrendered && !one.unverified && !isSampled(one));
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

/** Such as "2 values and 1 field change, in aws / eu-west-1". */
function editSummary(report: Report): string {
  const resources = report.resources?.filter(({ status, groups }) => status === 'changed' && groups.length > 0) ?? [];
  const edits = editsOf(report).filter(({ change }) => !change.wording);
  const values = resources.reduce((sum, resource) => sum + changedValues(resource), 0);
  if (values + edits.length === 0) return '';
  const what = `${listOf([tally(values, 'value'), tally(edits.length, 'field')].filter(Boolean))} ${values + edits.length > 1 ? 'change' : 'changes'}`;
  const reaches = [
    ...resources.map((resource) => ({
      when: resource.view.where ?? resource.groups.flatMap(({ when }) => when),
      matrix: resource,
    })),
    ...edits.map(({ when }) => ({ when, matrix: NO_MATRIX })),
  ];
  const owners = values > 0 ? '' : ownersOf(unique(edits.flatMap(({ services }) => services)));
  if (!reaches.some(({ when }) => isEverywhere(when))) return `${what}, ${whereOf(reaches)}${owners && ` (${owners})`}`;
  if (owners) return `${what}, in ${owners}`;
  const isUniform = [...resources.flatMap(({ groups }) => groups), ...edits].every(({ when }) => isEverywhere(when));
  return isUniform ? `${what}, in every scope` : `${what}; every scope is affected`;
}

/** Exact where that is short, and else by the clouds. */
function whereOf(reaches: { when: When; matrix: MatrixNames }[]): string {
  const [only, ...others] = unique(reaches.map(({ when, matrix }) => inScopes(when, matrix)));
  if (only && others.length === 0 && only.length <= LONGEST_WHERE) return only;
  const items = reaches.flatMap(({ when }) => when);
  if (items.some((item) => !item[CLOUD])) {
    const tested = unique(items.flatMap(Object.keys)).filter((name) => name !== CLOUD && name !== REGION);
    return `in some scopes, by ${codeList(
      tested.map((name) => name.replace(/^var\./, '')),
      'and',
      3,
    )}`;
  }
  const whole = unique(items.flatMap((item) => (Object.keys(item).length === 1 ? (item[CLOUD] as string[]) : [])));
  const partly = unique(items.flatMap((item) => item[CLOUD] as string[])).filter((cloud) => !whole.includes(cloud));
  const names = (clouds: string[]): string => listOf(clouds.map(placeName), 'and', 6);
  return [whole.length > 0 && `in ${names(whole)}`, partly.length > 0 && `in parts of ${names(partly)}`]
    .filter(Boolean)
    .join(', and ');
}

function ownersOf(services: ServiceDiff[]): string {
  const names = services.flatMap(({ name }) => name ?? []);
  const specs = unique(services.map(({ file }) => file)).length;
  if (specs > 1) return [tally(names.length, 'service'), plural(specs, 'spec')].filter(Boolean).join(' of ');
  const who = names.length > 2 ? [plural(names.length, 'service')] : names.map((name) => code(shorten(name, 40)));
  return listOf(names.length < services.length ? [...who, 'the Plan'] : who);
}

function tally(count: number, noun: string, state = ''): string {
  return count > 0 ? `${plural(count, noun)} ${state}`.trim() : '';
}
