// YAML and JSON inside a text.

import { LIMITS } from '../../util/limits.js';
import type { Parsed } from '../../yaml/linker.js';
import type { Node } from '../../yaml/nodes.js';
import { entriesOf, walk } from '../../yaml/nodes.js';
import { parseLeniently } from '../../yaml/parse.js';
import { sourceOfText, textOf } from '../../yaml/places.js';
import type { Value } from '../scopes/values.js';
import { DEFERRED } from './literal.js';
import type { Stretch } from './stretches.js';
import { joined, replaced } from './stretches.js';

export interface Embedded {
  root: Node;
  /** Of the document in the text. */
  offset: number;
}

const LONGEST_DOCUMENT = 2_000_000;
const MOST_OBJECTS = 200;

/** Each document that parses, and whether that is all of the text. `text` has its expressions blanked out. */
export function documentsIn(text: string): { documents: Embedded[]; whole: boolean } {
  // A template's own lines, such as `{{- if … }}`, are no part of the structure.
  const plain = text.replace(/^([ \t]*)\ue000(?=\ue000*[ \t]*$)/gm, '$1#');
  const parse = (start: number, end: number): Embedded | undefined => {
    const { root } =
      end - start > LONGEST_DOCUMENT ? ({} as Parsed) : parseLeniently(sourceOfText('', plain.slice(start, end)));
    return root && root.kind !== 'scalar' ? { root, offset: start } : undefined;
  };
  const starts = [0, ...[...plain.matchAll(/^---/gm)].map(({ index }) => index)];
  const parts = starts
    .map((start, index): Stretch => [start, starts[index + 1] ?? plain.length])
    .filter((part) => plain.slice(...part).trim());
  const startsLikeOne = /^\s*([{[]|- |["']?[\w./-]+["']?:(\s|$))/;
  const documents = parts.flatMap(
    (part) => (startsLikeOne.test(plain.slice(...part).replace(/^---|^[ \t]*#.*/gm, '')) && parse(...part)) || [],
  );
  if (documents.length === parts.length) return { documents, whole: true };
  return { documents: [...documents, ...objectsIn(plain).flatMap((part) => parse(...part) ?? [])], whole: false };
}

/** The outermost JSON objects in a text of some other kind, such as the body of a `curl`. */
function objectsIn(text: string): Stretch[] {
  const found: Stretch[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\{\s{0,200}(?=")|[{}]/g)) {
    if (depth === 0 && (token === '}' || text[index + token.length] !== '"')) continue;
    if (depth === 0) start = index;
    depth += token === '}' ? -1 : 1;
    if (depth === 0 && found.push([start, index + 1]) >= MOST_OBJECTS) break;
  }
  return found;
}

/** The text without the quoted texts that have escapes, which rules for lines would misread. Their documents cover them. */
export function withoutEscapedTexts(text: string, documents: Embedded[]): string {
  const escaped: Stretch[] = [];
  for (const { root, offset } of text.includes('\\') ? documents : []) {
    walk(root, (node) => {
      if (node.kind === 'scalar' && /^".*\\/s.test(textOf(node)))
        escaped.push([offset + node.start + 1, offset + node.end - 1]);
    });
  }
  return replaced(text, joined(escaped), (part) => DEFERRED.repeat(part.length));
}

export function dataOf(node: Node): Value {
  if (node.kind === 'scalar') return node.value;
  return node.kind === 'list'
    ? node.items.map(dataOf)
    : Object.fromEntries(entriesOf(node).map(({ name, value }) => [name, dataOf(value)]));
}

/** A node's own text, without its quotes or the header of its block. */
export function contentOfNode(node: Node): Stretch {
  const text = textOf(node);
  const [opener = ''] = node.kind === 'scalar' ? (/^(["']|[|>][^\n]*\n\s*)/.exec(text) ?? []) : [];
  return [node.start + opener.length, node.start + text.trimEnd().length - (opener.length === 1 ? 1 : 0)];
}

/** For what does not parse, as YAML in a script or an INI file: each value with the keys that its indentation shows. */
export function* outlineOfText(text: string): Generator<{ keys: string[]; value: Stretch }> {
  let open: { indent: number; key: string; isBlock?: boolean }[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const section = /^\[([\w. -]{1,80})\]\s*$/.exec(line)?.[1];
    if (section) open = [{ indent: -1, key: section }];
    const [, blanks = '', dash = ''] = /^([ \t]*)(- +)?/.exec(line) as string[];
    if (section || /^(#|\ue000*$)/.test(line.trim())) continue;
    while ((open.at(-1)?.indent ?? -1) >= blanks.length + Number(Boolean(dash))) open.pop();
    const pair = open[0]?.indent === -1 ? /^([\w.-]{1,80}) *= */ : /^["']?([\w./-]{1,80})["']?:(?: +|$)/;
    const [label = '', key] = (!open.at(-1)?.isBlock && pair.exec(line.slice(blanks.length + dash.length))) || [];
    const start = blanks.length + dash.length + label.length;
    const rest = line.slice(start).trimEnd();
    const isBlock = /^[|>][-+\d]{0,2}$/.test(rest);
    const quotes = Number(/^(["']).*\1$/.test(rest));
    if (key && (rest === '' || isBlock) && open.length < LIMITS.nesting)
      open.push({ indent: blanks.length + dash.length, key, isBlock });
    else if (open.length > 0 && !/^([[{]|\$[\w({])/.test(rest.slice(quotes)))
      yield {
        keys: [...open.map((one) => one.key), ...(key ? [key] : [])],
        value: [index + start + quotes, index + start + rest.length - quotes],
      };
  }
}
