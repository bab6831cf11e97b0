// Finds and parses YAML and JSON that is embedded in a string value.

import { LIMITS } from '../../util/limits.js';
import type { ParsedYaml } from '../../yaml/composer.js';
import { getEntries, type Node, walkNodes } from '../../yaml/nodes.js';
import { parseLeniently } from '../../yaml/parse.js';
import { createSourceFromText, getSpanText } from '../../yaml/places.js';
import type { Value } from '../scopes/values.js';
import { BLANK } from './literal.js';
import { mergeRanges, replaceRanges, type TextRange } from './ranges.js';

interface EmbeddedDocument {
  root: Node;
  /** The offset of the document in the enclosing text. */
  offset: number;
}

const MAX_DOCUMENT_LENGTH = 2_000_000;
const MAX_JSON_OBJECTS = 200;

/** Parses the documents in a text whose expressions are blanked. `complete` says whether they cover all of it. */
export function parseEmbeddedDocuments(text: string): { documents: EmbeddedDocument[]; complete: boolean } {
  // Lines that hold only a template action, such as `{{- if … }}`, are turned into comments.
  const plain = text.replace(/^([ \t]*)\ue000(?=\ue000*[ \t]*$)/gm, '$1#');
  const parse = (start: number, end: number): EmbeddedDocument | undefined => {
    const { root } =
      end - start > MAX_DOCUMENT_LENGTH
        ? ({} as ParsedYaml)
        : parseLeniently(createSourceFromText('', plain.slice(start, end)));
    return root && root.kind !== 'scalar' ? { root, offset: start } : undefined;
  };
  const starts = [0, ...[...plain.matchAll(/^---/gm)].map(({ index }) => index)];
  const parts = starts
    .map((start, index): TextRange => [start, starts[index + 1] ?? plain.length])
    .filter((part) => plain.slice(...part).trim());
  const documentStart = /^\s*([{[]|- |["']?[\w./-]+["']?:(\s|$))/;
  const documents = parts.flatMap(
    (part) => (documentStart.test(plain.slice(...part).replace(/^---|^[ \t]*#.*/gm, '')) && parse(...part)) || [],
  );
  if (documents.length === parts.length) return { documents, complete: true };
  return {
    documents: [...documents, ...findJsonObjects(plain).flatMap((part) => parse(...part) ?? [])],
    complete: false,
  };
}

/** Finds the outermost JSON objects in other text, such as the body in a `curl` command. */
function findJsonObjects(text: string): TextRange[] {
  const found: TextRange[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\{\s{0,200}(?=")|[{}]/g)) {
    if (depth === 0 && (token === '}' || text[index + token.length] !== '"')) continue;
    if (depth === 0) start = index;
    depth += token === '}' ? -1 : 1;
    if (depth === 0 && found.push([start, index + 1]) >= MAX_JSON_OBJECTS) break;
  }
  return found;
}

/** Blanks quoted strings with escapes, which line-based patterns would misread. They are searched once parsed. */
export function blankEscapedStrings(text: string, documents: EmbeddedDocument[]): string {
  const escaped: TextRange[] = [];
  for (const { root, offset } of text.includes('\\') ? documents : []) {
    walkNodes(root, (node) => {
      if (node.kind === 'scalar' && /^".*\\/s.test(getSpanText(node)))
        escaped.push([offset + node.start + 1, offset + node.end - 1]);
    });
  }
  return replaceRanges(text, mergeRanges(escaped), (part) => BLANK.repeat(part.length));
}

export function nodeToValue(node: Node): Value {
  if (node.kind === 'scalar') return node.value;
  return node.kind === 'list'
    ? node.items.map(nodeToValue)
    : Object.fromEntries(getEntries(node).map(({ name, value }) => [name, nodeToValue(value)]));
}

/** Returns the range of a node's text, without its quotes or block scalar header. */
export function getContentRange(node: Node): TextRange {
  const text = getSpanText(node);
  const [opener = ''] = node.kind === 'scalar' ? (/^(["']|[|>][^\n]*\n\s*)/.exec(text) ?? []) : [];
  return [node.start + opener.length, node.start + text.trimEnd().length - (opener.length === 1 ? 1 : 0)];
}

/** Yields each value with the keys that its indentation implies, for unparsable text such as a script or INI file. */
export function* scanIndentedValues(text: string): Generator<{ keys: string[]; value: TextRange }> {
  let parents: { indent: number; key: string; isBlock?: boolean }[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const section = /^\[([\w. -]{1,80})\]\s*$/.exec(line)?.[1];
    if (section) parents = [{ indent: -1, key: section }];
    const [, indentation = '', dash = ''] = /^([ \t]*)(- +)?/.exec(line) as string[];
    if (section || /^(#|\ue000*$)/.test(line.trim())) continue;
    while ((parents.at(-1)?.indent ?? -1) >= indentation.length + Number(Boolean(dash))) parents.pop();
    const pair = parents[0]?.indent === -1 ? /^([\w.-]{1,80}) *= */ : /^["']?([\w./-]{1,80})["']?:(?: +|$)/;
    const [label = '', key] =
      (!parents.at(-1)?.isBlock && pair.exec(line.slice(indentation.length + dash.length))) || [];
    const start = indentation.length + dash.length + label.length;
    const rest = line.slice(start).trimEnd();
    const isBlock = /^[|>][-+\d]{0,2}$/.test(rest);
    const quotes = Number(/^(["']).*\1$/.test(rest));
    if (key && (rest === '' || isBlock) && parents.length < LIMITS.nesting)
      parents.push({ indent: indentation.length + dash.length, key, isBlock });
    else if (parents.length > 0 && !/^([[{]|\$[\w({])/.test(rest.slice(quotes)))
      yield {
        keys: [...parents.map((parent) => parent.key), ...(key ? [key] : [])],
        value: [index + start + quotes, index + start + rest.length - quotes],
      };
  }
}
