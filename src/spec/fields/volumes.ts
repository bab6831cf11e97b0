// Compose's short and long forms of a service's `volumes`.

import { posix } from 'node:path';
import { type Entry, getEntries, getFieldText, getScalarText, type MapNode, type Node } from '../../yaml/nodes.js';
import { createEntry, createMapNode, createScalarMap, createScalarNode } from './synthetic-nodes.js';

const FLAG_DEFAULTS = new Map(Object.entries({ read_only: false, nocopy: false, create_host_path: true }));
const TEXT_FIELDS = ['source', 'consistency', 'selinux', 'propagation'];

/** Converts a mount to the long form, with clean paths and without the options that have their default. */
export function toLongVolume(item: Node): Node {
  const text = getScalarText(item);
  const long = text === undefined ? item : parseShortVolume(item, text);
  return long.kind === 'map' ? tidyOptions(long) : long;
}

function parseShortVolume(item: Node, text: string): Node {
  // A colon separates nothing inside `${NAME:-default}`, or after a single letter, which is a Windows drive.
  const segments: string[] = [];
  for (const part of text.split(/:(?![^{]{0,200}\})/))
    segments.push(/^[a-z]$/i.test(segments.at(-1) ?? '') ? `${segments.pop()}:${part}` : part);
  const [source, target, ...rest] = segments.length === 1 ? [undefined, ...segments] : segments;
  const mode = rest.join(':');
  const options = mode.split(',');
  const findOption = (pattern: RegExp): string | undefined => options.findLast((option) => pattern.test(option));
  const fields = createScalarMap(item, {
    type: /^([./~]|\\\\|[a-z]:)/i.test(source ?? '') ? 'bind' : 'volume',
    source,
    target,
    read_only: findOption(/^r[ow]$/) === 'ro',
    // Compose ignores an unknown option, but a placeholder may become a known one.
    mode: /[^\w,-]/.test(mode) ? mode : undefined,
  });
  const bind = { selinux: findOption(/^[zZ]$/), propagation: findOption(/^r?(private|shared|slave)$/) };
  return createMapNode(item, [
    ...getEntries(fields),
    createEntry('bind', createScalarMap(item, bind)),
    createEntry('volume', createScalarMap(item, { nocopy: options.includes('nocopy') })),
  ]);
}

function tidyOptions(node: MapNode): MapNode {
  const tidyEntry = (entry: Entry): Entry | [] => {
    const { name, value } = entry;
    if (value.kind === 'map' && ['bind', 'volume', 'tmpfs'].includes(name)) {
      const options = tidyOptions(value);
      return options.entries.size > 0 ? { ...entry, value: options } : [];
    }
    const text = getScalarText(value);
    const withValue = (tidy: string | boolean): Entry =>
      value.kind === 'scalar' && value.value === tidy ? entry : { ...entry, value: createScalarNode(value, tidy) };
    if (FLAG_DEFAULTS.has(name) && (text === 'true' || text === 'false'))
      return text === String(FLAG_DEFAULTS.get(name)) ? [] : withValue(text === 'true');
    if (text === '' && TEXT_FIELDS.includes(name)) return [];
    // A variable may stand for any number of folders.
    if (!text || /[${]/.test(text)) return entry;
    if (name === 'target') return withValue(cleanPath(text));
    return name === 'source' && getFieldText(node, 'type') === 'bind' ? withValue(cleanHostPath(text)) : entry;
  };
  return createMapNode(node, getEntries(node).flatMap(tidyEntry));
}

function cleanPath(path: string): string {
  return posix.normalize(path).replace(/(?<=.)\/$/, '');
}

/** Compose resolves a relative path against the project's folder, and leaves an absolute one as written. */
function cleanHostPath(path: string): string {
  if (/^([/~\\]|[a-z]:)/i.test(path)) return path;
  const clean = cleanPath(path);
  return /^\.\.?(\/|$)/.test(clean) ? clean : `./${clean}`;
}
