// How one object differs from its earlier self.

import type { ObjectChange } from '../../../diff/types.js';
import { childOf, fingerprint, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { unique } from '../../../util/collections.js';
import { valueAt } from '../chart/coalesce.js';
import type { KubeObject } from '../render/documents.js';

const VERSION_LABELS = ['helm.sh/chart', 'chart', 'app.kubernetes.io/version'];
const WORKLOADS = ['Deployment', 'StatefulSet', 'DaemonSet'];

/** As for values, a list is one value. With `intoLists`, an item with a name is a step of the path, as in `[web]`. */
export function changesBetween(
  before: Value | undefined,
  after: Value | undefined,
  intoLists: boolean,
  path: string[] = [],
): ObjectChange[] {
  // To Kubernetes a null is a key that is not there.
  if (fingerprint(before ?? null) === fingerprint(after ?? null)) return [];
  const [old, current] = (intoLists && byName(before, after)) || [before, after];
  if (isValueMap(old) && isValueMap(current))
    return unique([...Object.keys(old), ...Object.keys(current)]).flatMap((key) =>
      changesBetween(childOf(old, key), childOf(current, key), intoLists, [...path, key]),
    );
  const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  return [{ kind, path, ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
}

/** Version labels and checksums move with everything else, and say nothing of their own. */
export function isBookkeeping({ path, before, after }: ObjectChange): boolean {
  const [key = '', above] = path.toReversed();
  const sides = [before, after].filter((side) => side !== undefined && side !== null);
  if (sides.every(isValueMap) && /^(labels|annotations)$/.test(key))
    return sides.every((map) =>
      Object.entries(map).every(([name, value]) =>
        isBookkeeping({ kind: 'added', path: [...path, name], after: value }),
      ),
    );
  if (path.includes('volumeClaimTemplates')) return false;
  if (above === 'labels') return VERSION_LABELS.includes(key);
  const isDigest = sides.every((side) => /^([\da-f]{32,}|\(generated\))$/.test(String(side)));
  return above === 'annotations' && (/checksum/i.test(key) || (isDigest && /hash|sha\d/i.test(key)));
}

/** Whether a change of an object replaces its pods. */
export function restartsPods({ kind, body }: KubeObject, { path }: ObjectChange): boolean {
  const waits = valueAt(body, ['spec', 'updateStrategy', 'type']) === 'OnDelete';
  return WORKLOADS.includes(kind) && !waits && path[0] === 'spec' && path[1] === 'template';
}

/** Two lists as maps by the names of their items, if each has its own and those that stay keep their order. */
function byName(before: Value | undefined, after: Value | undefined): [Value, Value] | undefined {
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined;
  const nameOf = (item: Value): Value | undefined => childOf(item, 'name') ?? valueAt(item, ['metadata', 'name']);
  const [old, current] = [before.map(nameOf), after.map(nameOf)];
  const isNamed = (names: unknown[]): boolean =>
    names.every((name) => typeof name === 'string') && new Set(names).size === names.length;
  const kept = (names: unknown[], others: unknown[]): string =>
    names.filter((name) => others.includes(name)).join('\0');
  if (!isNamed(old) || !isNamed(current) || kept(old, current) !== kept(current, old)) return undefined;
  const mapOf = (items: Value[]): Value => Object.fromEntries(items.map((item) => [`[${nameOf(item)}]`, item]));
  return [mapOf(before), mapOf(after)];
}
