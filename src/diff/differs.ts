import { ALL_SCOPES, NO_SCOPES, type ScopeSet } from '../spec/scopes/diagram.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import {
  collectSlots,
  createScopeFiller,
  fillPart,
  fillTemplate,
  type TemplatePart,
  type ValueTemplate,
} from '../spec/scopes/template.js';
import { canonicalize } from '../spec/scopes/values.js';

/** The values that the search has assigned to dimensions so far. */
type Assignment = ReadonlyMap<string, string>;

/**
 * Finds the scopes in which two templates give different values. Without `defaults`, parameters that the scope does not
 * fix stay as expressions, which shows whether the two depend on the same inputs.
 */
export function findDifferingScopes(
  space: ScopeSpace,
  a: ValueTemplate,
  b: ValueTemplate,
  defaults: boolean,
): ScopeSet {
  if (a.kind === 'list' && b.kind === 'list' && a.items.length === b.items.length) {
    return compareChildren(
      space,
      a.items.map((item, index) => [item, b.items[index]]),
      defaults,
    );
  }
  if (a.kind === 'map' && b.kind === 'map' && a.entries.size === b.entries.size) {
    return compareChildren(
      space,
      [...a.entries].map(([key, value]) => [value, b.entries.get(key)]),
      defaults,
    );
  }
  if (a.kind === 'list' || a.kind === 'map' || b.kind === 'list' || b.kind === 'map') return ALL_SCOPES;
  if (a.kind === 'literal' && b.kind === 'literal')
    return canonicalize(a.value) === canonicalize(b.value) ? NO_SCOPES : ALL_SCOPES;
  return compareScalars(space, a, b, defaults, new Map());
}

type Scalar = Extract<ValueTemplate, { kind: 'literal' | 'text' }>;

function compareChildren(
  space: ScopeSpace,
  pairs: [ValueTemplate, ValueTemplate | undefined][],
  defaults: boolean,
): ScopeSet {
  let set = NO_SCOPES;
  for (const [a, b] of pairs) {
    set = b ? space.or(set, findDifferingScopes(space, a, b, defaults)) : ALL_SCOPES;
    if (set === ALL_SCOPES) break;
  }
  return set;
}

/** Compares two scalars by backtracking search. It assigns one dimension at a time, and only while the result is undecided. */
function compareScalars(space: ScopeSpace, a: Scalar, b: Scalar, defaults: boolean, bound: Assignment): ScopeSet {
  const fill = createScopeFiller((dimension) => bound.get(dimension), defaults);
  const findUnbound = (part: TemplatePart): string | undefined =>
    collectSlots(part).find(({ dimension }) => space.dimensions.has(dimension) && !bound.has(dimension))?.dimension;
  const [first, second] = [a, b].map((side): Token[] =>
    (side.kind === 'text' ? side.parts : [String(side.value)]).map((part) => {
      const open = findUnbound(part);
      return open === undefined ? { text: String(fillPart(part, fill)) } : { open, text: serializePart(part, fill) };
    }),
  ) as [Token[], Token[]];
  space.spendBudget(bound.size + [...first, ...second].reduce((sum, { text }) => sum + 4 + text.length / 64, 0));

  const open = [...first, ...second].find((token) => token.open)?.open;
  if (open === undefined)
    return canonicalize(fillTemplate(a, fill)) === canonicalize(fillTemplate(b, fill)) ? NO_SCOPES : ALL_SCOPES;
  const comparison = compareTokens(first, second);
  if (comparison === 'different') return ALL_SCOPES;
  // The same text can still be a number on one side and a string on the other.
  if (comparison === 'same' && isTyped(a) === isTyped(b)) return NO_SCOPES;

  const dimension = comparison === 'same' ? open : comparison.open;
  return (space.dimensions.get(dimension) ?? []).reduce((set, value) => {
    const here = compareScalars(space, a, b, defaults, new Map(bound).set(dimension, value));
    return here === NO_SCOPES ? set : space.or(set, space.and(space.getScopesWith(dimension, value), here));
  }, NO_SCOPES);
}

/** Known text, or a part that depends on a dimension that has no value yet, which `open` names. */
interface Token {
  text: string;
  open?: string;
}

function isTyped(side: Scalar): boolean {
  return side.kind === 'text' ? side.whole : typeof side.value !== 'string';
}

/** Returns a key that is equal for two parts that give the same text in every scope. */
function serializePart(part: TemplatePart, fill: ReturnType<typeof createScopeFiller>): string {
  if (typeof part === 'string') return JSON.stringify(part);
  if (part.kind === 'call') return `${part.name}(${part.args.map((arg) => serializePart(arg, fill))})`;
  return `${part.expression}:${part.parameter?.type}:${part.parameter?.hidden}:${fillPart(part, fill)}`;
}

/** Compares the common prefix and suffix. A mismatch of known text at either end means that the texts differ in every scope. */
function compareTokens(first: Token[], second: Token[]): 'same' | 'different' | { open: string } {
  const forwards = findFirstMismatch(first, second, (text) => text);
  if (typeof forwards === 'string') return forwards;
  const reverse = (text: string): string => text.split('').reverse().join('');
  return findFirstMismatch(first.toReversed(), second.toReversed(), reverse) === 'different' ? 'different' : forwards;
}

function findFirstMismatch(
  first: Token[],
  second: Token[],
  orient: (text: string) => string,
): 'same' | 'different' | { open: string } {
  const [a, b] = [splitIntoSegments(first, orient), splitIntoSegments(second, orient)];
  for (let index = 0; ; index++) {
    const [x, y] = [a[index] as Segment, b[index] as Segment];
    if (x.known !== y.known) {
      const [short, long] = x.known.length < y.known.length ? [x, y] : [y, x];
      return long.known.startsWith(short.known) && short.next?.open ? { open: short.next.open } : 'different';
    }
    const open = x.next?.open ?? y.next?.open;
    if (open === undefined) return 'same';
    if (x.next?.text !== y.next?.text) return { open };
  }
}

/** Known text, followed by the next unbound part if there is one. */
interface Segment {
  known: string;
  next?: Token;
}

function splitIntoSegments(tokens: Token[], orient: (text: string) => string): Segment[] {
  const all: Segment[] = [{ known: '' }];
  for (const token of tokens) {
    const last = all.at(-1) as Segment;
    if (token.open === undefined) last.known += orient(token.text);
    else {
      last.next = token;
      all.push({ known: '' });
    }
  }
  return all;
}
