import { Composer, type CST, isAlias, isMap, isScalar, Lexer, type ParsedNode, Parser } from 'yaml';
import { LIMITS } from '../util/limits.js';
import type { Tree } from './parser.js';

/** The first document of a text, if it is YAML 1.2, and so also if it is JSON. */
export function parseStandardSyntax(text: string): Tree | undefined {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
    tokens.push(...parser.next(lexeme));
    // Checked here, before the composer recurses into what was read.
    if (parser.stack.length > LIMITS.nesting + 2 || ++count > LIMITS.yamlTokens) return undefined;
  }
  tokens.push(...parser.end());
  // Every scalar stays text, and duplicate keys are left to our own walk: the package's check is quadratic.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const [document, ...later] = composer.compose(tokens, true, text.length);
  const hasMore = later.some(({ contents }) => contents && contents.range[1] > contents.range[0]);
  const isSound = document?.errors.every(({ code }) => code === 'TAG_RESOLVE_FAILED');
  return isSound && !hasMore ? toTree(document?.contents ?? null, 0) : undefined;
}

function toTree(node: ParsedNode | null, fallback: number): Tree {
  const [start, end] = node?.range ?? [fallback, fallback];
  if (!node) return { kind: 'scalar', start, end, text: '', plain: true };
  if (isAlias(node)) return { kind: 'alias', start, end, name: node.source };
  const written = { start, end, anchor: node.anchor, tag: node.tag?.replace('tag:yaml.org,2002:', '!!') };
  if (isScalar(node)) return { kind: 'scalar', ...written, text: node.source, plain: node.type === 'PLAIN' };
  if (!isMap(node)) return { kind: 'list', ...written, items: node.items.map((item) => toTree(item, start)) };
  const items = node.items.map(({ key, value }) => ({
    key: toTree(key, start),
    value: toTree(value, key?.range[0] ?? start),
  }));
  return { kind: 'map', ...written, flow: Boolean(node.flow), items };
}
