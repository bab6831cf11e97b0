// Adapts the `yaml` package, which parses YAML 1.2, to the syntax tree of `parser.ts`.

import { Composer, type CST, isAlias, isMap, isScalar, Lexer, type ParsedNode, Parser } from 'yaml';
import { LIMITS } from '../util/limits.js';
import type { SyntaxNode } from './parser.js';

/** Parses the only non-empty document of a text. Returns undefined unless it is valid YAML 1.2, which includes JSON. */
export function parseStandardSyntax(text: string): SyntaxNode | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
    tokens.push(...parser.next(lexeme));
    // The limits are checked here, before the package's composer recurses into the tokens.
    if (parser.stack.length > LIMITS.nesting + 2 || ++count > LIMITS.yamlTokens) return undefined;
  }
  tokens.push(...parser.end());
  // Every scalar stays text. Our composer checks for duplicate keys, since the package's check is quadratic.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const [document, ...later] = composer.compose(tokens, true, text.length);
  const hasMore = later.some(({ contents }) => contents && contents.range[1] > contents.range[0]);
  const isValid = document?.errors.every(({ code }) => code === 'TAG_RESOLVE_FAILED');
  return isValid && !hasMore ? toSyntaxNode(document?.contents ?? null, 0) : undefined;
}

function toSyntaxNode(node: ParsedNode | null, fallbackOffset: number): SyntaxNode {
  const [start, end] = node?.range ?? [fallbackOffset, fallbackOffset];
  if (!node) return { kind: 'scalar', start, end, text: '', plain: true };
  if (isAlias(node)) return { kind: 'alias', start, end, name: node.source };
  const base = { start, end, anchor: node.anchor, tag: node.tag?.replace('tag:yaml.org,2002:', '!!') };
  if (isScalar(node)) return { kind: 'scalar', ...base, text: node.source, plain: node.type === 'PLAIN' };
  if (!isMap(node)) return { kind: 'list', ...base, items: node.items.map((item) => toSyntaxNode(item, start)) };
  const items = node.items.map(({ key, value }) => ({
    key: toSyntaxNode(key, start),
    value: toSyntaxNode(value, key?.range[0] ?? start),
  }));
  return { kind: 'map', ...base, flow: Boolean(node.flow), items };
}
