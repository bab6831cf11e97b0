// How many values and fields change, and where, in the few words that the first line has room for.

import { changedValues, type Report } from '../../core/report/report.js';
import type { ServiceDiff } from '../../diff/types.js';
import { CLOUD, REGION } from '../../spec/model/dimensions.js';
import { inScopes, isEverywhere, type MatrixNames, NO_MATRIX, placeName } from '../../spec/scopes/scope-words.js';
import type { When } from '../../spec/scopes/when.js';
import { unique } from '../../util/collections.js';
import { code, codeList, listOf, plural, shorten, tally } from '../../util/words.js';
import { editsOf } from './edits.js';

const LONGEST_WHERE = 90;

/** Such as "2 values and 1 field change, in aws / eu-west-1". */
export function editSummary(report: Report): string {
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
