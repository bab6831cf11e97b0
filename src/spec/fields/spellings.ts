// One form for each thing that can be written in several ways.

import { byText } from '../../util/collections.js';
import type { Entry, ListNode, MapNode, Node } from '../../yaml/nodes.js';
import { entriesOf, field, fieldText, scalarText } from '../../yaml/nodes.js';
import type { Shape } from '../schema/shape.js';
import { textMap } from '../schema/shape.js';
import type { ShapedEntry } from './parts.js';
import { mapAt, part, scalarAt, textsAt, without } from './parts.js';

type Respell = (node: Node) => Node;

const eachItem =
  (respell: Respell): Respell =>
  (node) =>
    node.kind === 'list' ? { ...node, items: node.items.map(respell) } : node;

const SPELLINGS: Record<NonNullable<Shape['spelling']>, Respell> = {
  pairs: (node) => (node.kind === 'list' ? mapAt(node, node.items.map(pairOf)) : node),
  volumes: eachItem(longVolume),
  mounts: eachItem(longMount),
  dependencies: longDependencies,
  ports: eachItem(shortPort),
  build: longBuild,
  set: (node) =>
    node.kind === 'list'
      ? { ...node, items: node.items.toSorted((a, b) => byText(scalarText(a) ?? '', scalarText(b) ?? '')) }
      : node,
  // A command stays as it is written, which is how its author knows it. `essenceOf` splits it.
  words: (node) => node,
};

/** A node in the one form in which it is compared. What is below it is left as written. */
export function normalForm(written: Node, { spelling, identity }: Shape): Node {
  const node = spelling ? SPELLINGS[spelling](written) : written;
  return identity && node.kind === 'list' ? byIdentity(node, identity) : node;
}

/** Items that share an identity are numbered in order: `aws`, `aws/2`. */
function byIdentity(list: ListNode, identity: string[]): MapNode {
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  return mapAt(
    list,
    list.items.map((item) => {
      const own = identity.flatMap((name) => fieldText(item, name) || []).join('/') || 'unnamed';
      let name = own;
      while (taken.has(name)) {
        counts.set(own, (counts.get(own) ?? 1) + 1);
        name = `${own}/${counts.get(own)}`;
      }
      taken.add(name);
      return { ...part(name, item.kind === 'map' ? without(item, identity) : item), identity: own };
    }),
  );
}

function pairOf(item: Node, index: number): ShapedEntry {
  const text = scalarText(item);
  if (text === undefined) return part(`#${index + 1}`, item);
  const equals = text.indexOf('=');
  return equals < 0
    ? part(text, scalarAt(item, null))
    : part(text.slice(0, equals), scalarAt(item, text.slice(equals + 1)));
}

function longBuild(node: Node): Node {
  if (node.kind !== 'map') return node.kind === 'scalar' ? mapAt(node, [part('context', node)]) : node;
  const pairs: Shape = { ...textMap, spelling: 'pairs' };
  return mapAt(
    node,
    entriesOf(node).map((entry) => (/^(args|labels)$/.test(entry.name) ? { ...entry, shape: pairs } : entry)),
  );
}

function longVolume(item: Node): Node {
  if (item.kind === 'map' && fieldText(item, 'read_only') === 'false') return without(item, ['read_only']);
  const steps = scalarText(item)?.split(/:(?![^{]{0,200}\})/);
  if (!steps) return item;
  const [source, target, mode] = steps.length === 1 ? [undefined, ...steps] : steps;
  return textsAt(item, {
    type: /^[./~]/.test(source ?? '') ? 'bind' : 'volume',
    source,
    target,
    read_only: mode === 'ro' || undefined,
    mode: mode === 'ro' || mode === 'rw' ? undefined : mode,
  });
}

/** Without a target, Compose mounts a config or a secret under its name. */
function longMount(item: Node): Node {
  const source = item.kind === 'scalar' ? item : field(item, 'source');
  if (!source || field(item, 'target')) return item;
  return mapAt(item, [...(source === item ? [part('source', item)] : entriesOf(item)), part('target', source)]);
}

function longDependencies(node: Node): Node {
  if (node.kind === 'scalar') return node;
  const isDefault = ({ name, value }: Entry): boolean =>
    ['required true', 'restart false'].includes(`${name} ${scalarText(value)}`);
  const long = (value: Node): Node =>
    mapAt(value, [
      ...(field(value, 'condition') ? [] : [part('condition', scalarAt(value, 'service_started'))]),
      ...entriesOf(value).filter((entry) => !isDefault(entry)),
    ]);
  return mapAt(
    node,
    node.kind === 'list'
      ? node.items.map((item) => part(scalarText(item) ?? '', long(item)))
      : entriesOf(node).map((entry) => ({ ...entry, value: long(entry.value) })),
  );
}

function shortPort(item: Node): Node {
  const [host, published, target, protocol] = ['host_ip', 'published', 'target', 'protocol'].map((name) =>
    fieldText(item, name),
  );
  const known =
    [host, published, target, protocol].filter(Boolean).length + Number(fieldText(item, 'mode') === 'ingress');
  if (item.kind !== 'scalar' && (!target || known < entriesOf(item).length)) return item;
  const short =
    scalarText(item) ??
    `${host ? `${host}:` : ''}${published ?? ''}${host || published ? ':' : ''}${target}/${protocol ?? 'tcp'}`;
  return scalarAt(item, short.replace(/\/tcp$/, ''));
}

/** The words of a command as a shell would split them, which Compose does to one that is written as text. */
export function wordsOf(command: string): string[] {
  const words = command.match(/(?:[^\s"'\\]+|\\.|"[^"\\]*(?:\\.[^"\\]*){0,10000}"|'[^']*'|["'\\]){1,10000}/gs) ?? [];
  const unescaped = (text: string): string => text.replace(/\\(["\\$`])/g, '$1');
  return words.map((word) =>
    word.replace(
      /\\(.)|"([^"\\]*(?:\\.[^"\\]*){0,10000})"|'([^']*)'/gs,
      (_, escaped, double, single) => escaped ?? single ?? unescaped(double),
    ),
  );
}
