// Words for faults in a map's keys.

import { code, codeList, didYouMean, ifObvious, nearest } from '../../util/words.js';
import { mendSlip } from '../../yaml/edits.js';
import type { Entry, MapNode, Node } from '../../yaml/nodes.js';
import { entriesOf, field, fieldEntry } from '../../yaml/nodes.js';
import type { ReadProblem, Severity } from '../../yaml/places.js';
import { placeOf } from '../../yaml/places.js';
import { CLOUDS } from '../model/clouds.js';
import { isDeferred } from '../model/expressions.js';
import type { Site } from './check.js';
import { ancestry, fieldName } from './check.js';
import { isAuthorsKey, type Shape } from './shape.js';
import type { Format } from './sites.js';
import { anchorOf, isCompose, isInTag, isLenient, owner, subject } from './sites.js';

/** The field that an unknown key of this map is a slip for. */
function intendedField(node: Node, shape: Shape, written: string): string | undefined {
  const absent = Object.keys(shape.fields ?? {}).filter(
    (name) => (!fieldEntry(node, name) || shape.exactCase) && !shape.fields?.[name]?.tooNew,
  );
  const lower = written.toLowerCase();
  const extended = absent.filter(
    (name) => lower.length >= 3 && name.toLowerCase().startsWith(lower) && !name.endsWith('APIParam'),
  );
  const needed = absent.find((name) => shape.required?.includes(name) && ifObvious(written, name));
  // An open map has few names, and `logging` for `logs` would pass as a new one.
  const kindred =
    shape.open && !shape.free
      ? absent.filter((name) => name.slice(0, 3) === written.slice(0, 3) && /^[a-z]+$/.test(name))
      : [];
  const only = (names: string[]): string | undefined => (names.length === 1 ? names[0] : undefined);
  return nearest(written, absent) ?? needed ?? only(extended) ?? (/^[a-z]+$/.test(written) ? only(kindred) : undefined);
}

export function unknownKey(site: Site, entry: Entry, format: Format): ReadProblem | undefined {
  const { shape, node } = site;
  const extension = entry.name.startsWith('x-');
  const intended = intendedField(node, shape, entry.name);
  if (shape.extensions && isAuthorsKey(entry.name) && !(intended && entry.name.length > 14)) return undefined;
  const home = intended ? undefined : homeOf(site, entry.name);
  if (shape.open && !intended && !home) return shape.free || extension ? undefined : unheardOf(site, entry);
  // A chart's keys beside their empty heading are one mistake, which `missing-key` reports.
  if (
    home?.includes('helmChartConfiguration') &&
    fieldEntry(node, 'helmChartConfiguration') &&
    !field(node, 'helmChartConfiguration') &&
    fieldEntry(node, 'chartName')
  )
    return undefined;

  const refused = format === 'settings' || (isCompose(format) && shape.exactCase && !extension);
  const needed =
    intended !== undefined && shape.required?.includes(intended) && missingSeverity(site, format) === 'error';
  let effect = refused || needed || isCompose(format) ? '' : ', so the platform ignores it';
  if (intended === 'scope' && site.parent?.entry?.name.toLowerCase() === 'layeredchartvalues') {
    effect = ', so the layer applies everywhere';
  }
  const names = Object.keys(shape.fields ?? {}).filter((name) => name.startsWith('x-') === extension);
  const accepted = names.length > 0 && names.length <= 16 ? ` It takes ${codeList(names, 'or', 16)}.` : '';
  // A key without a value may be the second half of a secret that a comma split in a flow map.
  const name =
    entry.value.start === entry.value.end && !intended && !/^[A-Za-z][A-Za-z_-]*$/.test(entry.name)
      ? 'This'
      : code(entry.name);
  return {
    rule: 'unknown-key',
    severity: refused || needed ? 'error' : undefined,
    message: `${name} is not a key of ${owner(site)}${effect}.${didYouMean(intended) || (home ? ` It belongs ${home}.` : accepted)}`,
    at: placeOf(entry.key),
    fix: shape.open || (node as MapNode).entries.has(intended ?? '') ? undefined : mendSlip(entry.key, intended),
  };
}

function unheardOf(site: Site, entry: Entry): ReadProblem | undefined {
  if (isDeferred(entry.name)) return undefined;
  const names = Object.keys(site.shape.fields ?? {});
  const isCloud = site.shape.per === 'cloud';
  if (isCloud && CLOUDS.includes(entry.name)) return undefined;
  const known = isCloud ? names.filter((name) => CLOUDS.includes(name)) : names;
  const message = `${code(entry.name)} is not a known ${isCloud ? 'cloud' : 'key'} of ${owner(site)}, so it may have no effect. The known ones are ${codeList(known)}.`;
  return { rule: 'unknown-key', severity: isCloud ? 'warning' : 'notice', message, at: placeOf(entry.key) };
}

/** Where a key would be at home, if it is only indented too far or too little. */
function homeOf(site: Site, written: string): string | undefined {
  const inner = Object.entries(site.shape.fields ?? {}).filter(([, shape]) => {
    const holder = shape.values ?? shape.items ?? shape;
    return fieldName(holder, written) !== undefined && !shape.deprecated;
  });
  if (inner.length > 0 && inner.length <= 2)
    return `under ${codeList(
      inner.map(([name]) => name),
      'or',
    )}`;
  const outer = ancestry(site.parent).findLast(({ shape }) => fieldName(shape, written) !== undefined);
  return outer && !/^(name|type|description)$/.test(written) ? `further out, in ${owner(outer)}` : undefined;
}

export function missingKey(site: Site, name: string, format: Format): ReadProblem | undefined {
  const { node, shape } = site;
  const unknown = entriesOf(node).filter((entry) => fieldName(shape, entry.name) === undefined);
  // The misspelt key has its own finding, which is the same mistake.
  if (unknown.some((entry) => intendedField(node, shape, entry.name) === name)) return undefined;
  const empty = fieldEntry(node, name);
  const message = empty
    ? `${code(name)} is empty, but is required.`
    : `${subject(site)} lacks ${code(name)}, which is required.`;
  return {
    rule: 'missing-key',
    severity: missingSeverity(site, format, name),
    message,
    at: placeOf(empty?.key ?? anchorOf(site)),
  };
}

export function lacksAll(site: Site): ReadProblem | undefined {
  const { node, shape } = site;
  const names = shape.needsOne ?? [];
  // A key that is not known may be one of them, misspelt, and has its own finding.
  if (entriesOf(node).some((entry) => fieldName(shape, entry.name) === undefined)) return undefined;
  const message = `${subject(site)} needs ${codeList(names, 'or')}.`;
  return { rule: 'missing-key', severity: 'warning', message, at: placeOf(anchorOf(site)) };
}

function missingSeverity(site: Site, format: Format, name?: string): Severity {
  const borrowed = isCompose(format) && isInTag(site) && name !== 'key' && name !== 'imageNameWithTag';
  return borrowed || isLenient(site) ? 'warning' : 'error';
}
