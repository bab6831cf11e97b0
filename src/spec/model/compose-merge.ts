// Compose's rules for merging a service with the one that it extends, and a file with its overrides.

import { groupBy, memoize } from '../../util/collections.js';
import {
  type Entry,
  getEntries,
  getFieldText,
  getItems,
  getScalarText,
  isNull,
  type ListNode,
  type Node,
  withShadowed,
} from '../../yaml/nodes.js';
import { normalizeNode } from '../fields/normalize.js';
import { createEntry, createMapNode, createScalarMap, createScalarNode } from '../fields/synthetic-nodes.js';
import type { Shape } from '../schema/shape.js';
import { canonicalize } from '../scopes/values.js';
import { nodeToValue } from '../secrets/embedded.js';

// These patterns match a path from the service.
const REPLACED = /^(command|entrypoint|healthcheck\.test|ulimits\.[^.]+)$/;
const PAIRS = /^(environment|annotations|sysctls|((build|deploy)\.)?labels|build\.(args|additional_contexts))$/;
const TEXT_OR_LIST = /^(dns|dns_opt|dns_search|env_file|label_file|tmpfs)$/;
const HOSTS = /^(build\.)?extra_hosts$/;
const SETS =
  /^(cap_add|cap_drop|dns|dns_opt|dns_search|expose|links|profiles|tmpfs|build\.tags|(build\.)?extra_hosts)$/;

/** Merges two services, or two volumes, configs or the like. The result shares their nodes. */
export function mergeComposeNodes(base: Node, override: Node, path = ''): Node {
  if (REPLACED.test(path)) return override;
  if (isNull(override)) return base;
  const [under, over] = [toMergeForm(base, path), toMergeForm(override, path)];
  if (under.kind === 'list' && over.kind === 'list') {
    const items = groupBy([...under.items, ...over.items], (item) => getItemKey(item, path) ?? {});
    return { ...over, items: [...items.values()].map((same) => same.at(-1) as Node) };
  }
  if (under.kind !== 'map' || over.kind !== 'map') return override;
  const drivers = [under, over].map((node) => getFieldText(node, 'driver'));
  if (path === 'logging' && drivers.every(Boolean) && drivers[0] !== drivers[1]) return override;

  const entries = new Map(under.entries);
  for (const entry of over.entries.values()) {
    const inherited = hasTag(entry, 'reset') || hasTag(entry, 'override') ? undefined : entries.get(entry.name);
    if (!inherited) {
      entries.set(entry.name, entry);
      continue;
    }
    const childPath = path ? `${path}.${entry.name}` : entry.name;
    const value = PAIRS.test(path) ? entry.value : mergeComposeNodes(inherited.value, entry.value, childPath);
    if (value === inherited.value) continue;
    entries.set(entry.name, value.kind === 'scalar' ? withShadowed(entry, inherited) : { ...entry, value });
  }
  return { ...over, entries };
}

/** Removes the entries that `!reset` marks, once they have replaced what they inherit. */
export const dropResets = memoize((node: Node): Node => {
  if (node.kind !== 'map') return node;
  const entries = getEntries(node).flatMap((entry) => {
    const value = dropResets(entry.value);
    return hasTag(entry, 'reset') ? [] : [value === entry.value ? entry : { ...entry, value }];
  });
  const isSame =
    entries.length === node.entries.size && entries.every((entry) => entry === node.entries.get(entry.name));
  return isSame ? node : createMapNode(node, entries);
});

/** Nodes do not keep their tags, so this reads the text after the key. */
function hasTag({ key }: Entry, tag: string): boolean {
  return /^ *:\s+(?:&\S+\s+)?!(\w+)/.exec(key.source.text.slice(key.end, key.end + 200))?.[1] === tag;
}

function toMergeForm(node: Node, path: string): Node {
  const toList = (items: Node[]): ListNode => ({
    kind: 'list',
    source: node.source,
    start: node.start,
    end: node.end,
    items,
  });
  const toMap = (getValue: (item: Node) => Node): Node =>
    createMapNode(
      node,
      getItems(node).map((item) => createEntry(getScalarText(item) ?? '', getValue(item))),
    );
  if (isNull(node)) return node;
  if (PAIRS.test(path)) return normalizeNode(node, { spelling: 'pairs' });
  if (node.kind === 'scalar' && TEXT_OR_LIST.test(path)) return toList([node]);
  if (node.kind === 'scalar' && path === 'build') return createMapNode(node, [createEntry('context', node)]);
  if (node.kind === 'list' && path === 'depends_on')
    return toMap((item) => createScalarMap(item, { condition: 'service_started', required: true }));
  if (node.kind === 'list' && /^(networks|models)$/.test(path)) return toMap((item) => createScalarNode(item, null));
  if (node.kind === 'map' && HOSTS.test(path))
    return toList(
      getEntries(node).flatMap(({ name, value }) =>
        (value.kind === 'list' ? value.items : [value]).map((ip) =>
          createScalarNode(ip, `${name}=${getScalarText(ip)}`),
        ),
      ),
    );
  return node;
}

/** Returns the key by which a later item replaces an earlier one. Items without a key are appended. */
function getItemKey(item: Node, path: string): string | undefined {
  const normalize = (spelling: Shape['spelling']): Node =>
    getItems(normalizeNode({ ...item, kind: 'list', items: [item] }, { spelling }))[0] ?? item;
  if (SETS.test(path)) return getScalarText(item);
  if (path === 'ports') return canonicalize(nodeToValue(normalize('ports')));
  if (path === 'volumes' || path === 'devices') return getFieldText(normalize('volumes'), 'target');
  if (path !== 'configs' && path !== 'secrets') return undefined;
  const name = getFieldText(item, 'source') ?? getScalarText(item);
  return getFieldText(item, 'target') ?? `${path === 'secrets' ? '/run/secrets' : ''}/${name}`;
}
