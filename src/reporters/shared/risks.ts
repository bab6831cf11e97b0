// Changes that are sound in themselves, and that a reviewer must not overlook. A report with one gets no tick.

import type { Report } from '../../core/report/report.js';
import type { Change, FieldChange, ResourceDiff } from '../../diff/types.js';
import { inScopes, isEverywhere, type MatrixNames, NO_MATRIX } from '../../spec/scopes/scope-words.js';
import { childOf, formatPath } from '../../spec/scopes/values.js';
import type { When } from '../../spec/scopes/when.js';
import { unique } from '../../util/collections.js';
import { code } from '../../util/words.js';
import type { SharedEdit } from './edits.js';

export interface Worry {
  /** For the headline. */
  label: string;
  text: string;
}

const BACKUPS = /backup/i;

export function worriesOf(resource: ResourceDiff): Worry[] {
  if (resource.status !== 'changed') return [];
  const majorOf = (version = ''): number => Number(/^[v^~=]?(\d+)(\.|$)/.exec(version)?.[1]);
  const isSameChart = !resource.chart.some(({ field }) => field === 'chartName');
  const bumps = resource.chart.filter(
    ({ field, before, after }) =>
      field === 'chartVersion' && isSameChart && Math.abs(majorOf(after) - majorOf(before)) > 0,
  );
  return [
    ...backupWorries(resource.groups, resource),
    ...exposures(resource),
    ...bumps.map(({ before = '', after = '' }) => ({
      label: 'major chart version',
      text: `The chart goes ${majorOf(after) < majorOf(before) ? 'back ' : ''}to another major version, from ${code(before)} to ${code(after)}. Read its upgrade notes.`,
    })),
  ];
}

/** A Service that is opened to the outside, though no edit asks for that in so many words. */
function exposures(resource: ResourceDiff): Worry[] {
  const asked = resource.groups.flatMap(({ changes }) => changes.map(({ after }) => after));
  return (resource.manifests?.groups ?? []).flatMap(({ when, objects }) =>
    objects.flatMap(({ kind, name, changes }) => {
      const { before = 'ClusterIP', after } = changes.find(({ path }) => path.join('.') === 'spec.type') ?? {};
      const opens = kind === 'Service' && before === 'ClusterIP' && (after === 'LoadBalancer' || after === 'NodePort');
      const where = isEverywhere(when) ? '' : ` ${inScopes(when, resource)}`;
      const text = `The Service ${code(name)} becomes a ${code(String(after))}${where}, so it can be reached from outside the cluster.`;
      return opens && !asked.includes(after) ? { label: 'service exposed', text } : [];
    }),
  );
}

export function findEditRisks(edits: SharedEdit[]): Worry[] {
  return backupWorries(
    edits.map(({ when, change }) => ({ when, changes: [change] })),
    NO_MATRIX,
  );
}

function backupWorries(groups: { when: When; changes: (Change | FieldChange)[] }[], matrix: MatrixNames): Worry[] {
  const texts = groups.flatMap(({ when, changes }) =>
    changes.flatMap((change) => {
      const path = change.path.some((step) => /backup|capabilities$/i.test(step)) && switchedOff(change);
      return path
        ? `Backups are switched off${isEverywhere(when) ? '' : ` ${inScopes(when, matrix)}`}, by ${code(formatPath(path))}.`
        : [];
    }),
  );
  return unique(texts)
    .slice(0, 3)
    .map((text) => ({ label: 'backups off', text }));
}

/** The path of the switch, if the change turns backups off. */
function switchedOff(change: Change | FieldChange): string[] | undefined {
  const { path, kind, before, after } = change;
  const [key = '', above = ''] = path.toReversed();
  const [was, is] = [before, after].map((value) => /^(true|yes|on|1|enabled)$/i.test(String(value)));
  if (kind === 'removed' && key === 'backupConfiguration') return path;
  if (kind === 'removed' && childOf(before, 'backupConfiguration')) return [...path, 'backupConfiguration'];
  if (kind === 'removed' && above === 'backupConfiguration' && 'within' in change && change.within)
    return path.slice(0, -1);
  const name = (BACKUPS.test(key) ? key : above + key).toLowerCase().replace(/[^a-z]/g, '');
  const isKnown =
    kind !== 'rewired' &&
    (after === undefined || /^(true|false|yes|no|on|off|0|1|(en|dis)abled|null)$/i.test(String(after)));
  if (!isKnown || !BACKUPS.test(name)) return undefined;
  if (/^(disable|skip|no)\w*backups?$|backups?(disabled?|suspend(ed)?|paused)$/.test(name))
    return is && !was ? path : undefined;
  return /backups?(enabled?)?$/.test(name) && !is && (was || (kind === 'added' && after === false)) ? path : undefined;
}

export function allWorries(report: Report): Worry[] {
  const changed = report.services?.filter(({ status }) => status === 'changed') ?? [];
  return [
    ...(report.resources ?? []).flatMap(worriesOf),
    ...backupWorries(
      changed.flatMap(({ groups }) => groups),
      NO_MATRIX,
    ),
  ];
}
