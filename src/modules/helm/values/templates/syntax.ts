// Go's template syntax, read leniently: to refuse a broken template is Helm's job.

export type Expression =
  | { kind: 'literal'; value: string | number | boolean | null }
  /** `.` is a variable too. */
  | { kind: 'variable'; name: string }
  | { kind: 'fields'; of: Expression; names: string[] }
  /** A piped value is the last argument. */
  | { kind: 'call'; name: string; args: Expression[] }
  | { kind: 'method'; of: Expression; name: string; args: Expression[] }
  | { kind: 'bind'; names: string[]; declares: boolean; value: Expression };

export interface Control {
  kind: 'if' | 'with' | 'range';
  /** With `else if` and `else with` there are several. */
  arms: Arm[];
  otherwise: Statement[];
  /** It holds a `break` or a `continue`. */
  exits?: boolean;
}

export interface Arm {
  test: Expression;
  movesDot: boolean;
  body: Statement[];
}

export type Statement = { kind: 'text'; text: string } | { kind: 'print'; value: Expression } | Control;

export interface ParsedTemplate {
  body: Statement[];
  defines: [name: string, body: Statement[]][];
}

/** Thrown where templates nest or run past what is worth following. */
export class TooIntricate extends Error {}

const DEEPEST_NESTING = 100;
const MOST_TOKENS = 1_000_000;
const TOKEN = /\s+|-?\}\}|:=|\$[\p{L}\p{N}_]*|[+-]?\d[\w.]*|\.?[\p{L}_][\p{L}\p{N}_]*|./suy;
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

interface Token {
  text: string;
  /** No space comes before it, which tells `(a).b` from `(a) .b`. */
  attached: boolean;
}

export function parseTemplate(source: string): ParsedTemplate {
  const parsed: ParsedTemplate = { body: [], defines: [] };
  const open: { body: Statement[]; control?: Control }[] = [];
  for (const piece of piecesOf(source)) {
    const top = open.at(-1);
    const body = top?.body ?? parsed.body;
    if (typeof piece === 'string') {
      body.push({ kind: 'text', text: piece });
      continue;
    }
    const [word, second] = piece.map(({ text }) => text);
    const armFrom = (start: number): Arm => ({
      test: readPipeline(piece.slice(start + 1).reverse(), 0),
      movesDot: piece[start]?.text !== 'if',
      body: [],
    });
    if (word === 'if' || word === 'with' || word === 'range') {
      const arm = armFrom(0);
      const control: Control = { kind: word, arms: [arm], otherwise: [] };
      body.push(control);
      open.push({ body: arm.body, control });
    } else if (word === 'else') {
      const arm = second ? armFrom(1) : undefined;
      if (arm) top?.control?.arms.push(arm);
      if (top?.control) top.body = arm?.body ?? top.control.otherwise;
    } else if (word === 'end') open.pop();
    else if (word === 'break' || word === 'continue') {
      const loop = open.findLast(({ control }) => control?.kind === 'range')?.control;
      if (loop) loop.exits = true;
    } else if (word === 'define' || word === 'template' || word === 'block') {
      const name = unquote(second ?? '');
      const args: Expression[] = [{ kind: 'literal', value: name }, readPipeline(piece.slice(2).reverse(), 0)];
      if (word !== 'define') body.push({ kind: 'print', value: { kind: 'call', name: 'include', args } });
      if (word === 'template') continue;
      const defined: Statement[] = [];
      parsed.defines.push([name, defined]);
      open.push({ body: defined });
    } else body.push({ kind: 'print', value: readPipeline(piece.reverse(), 0) });
    if (open.length > DEEPEST_NESTING) throw new TooIntricate();
  }
  return parsed;
}

/** The text between actions, and the tokens of each action. Comments are dropped. */
function* piecesOf(source: string): Generator<string | Token[]> {
  let [at, trims, count] = [0, false, 0];
  const find = (text: string, from: number): number => {
    const found = source.indexOf(text, from);
    return found < 0 ? source.length : found;
  };
  while (at < source.length) {
    const start = find('{{', at);
    const trimsBefore = /^-\s/.test(source.slice(start + 2, start + 4));
    const raw = trims ? source.slice(at, start).trimStart() : source.slice(at, start);
    const text = trimsBefore ? raw.trimEnd() : raw;
    if (text) yield text;
    at = start + (trimsBefore ? 4 : 2);
    if (source.startsWith('/*', at)) at = find('*/', at + 2) + 2;

    const tokens: Token[] = [];
    for (let attached = false; at < source.length; ) {
      if (++count > MOST_TOKENS) throw new TooIntricate();
      const token = tokenAt(source, at);
      at += token.length;
      trims = token === '-}}';
      if (trims || token === '}}') break;
      const isSpace = token.trim() === '';
      if (!isSpace) tokens.push({ text: token, attached });
      attached = !isSpace;
    }
    if (tokens.length > 0) yield tokens;
  }
}

function tokenAt(source: string, start: number): string {
  const quote = source[start];
  if (quote !== '"' && quote !== '`' && quote !== "'") {
    TOKEN.lastIndex = start;
    return (TOKEN.exec(source) as RegExpExecArray)[0];
  }
  let end = start + 1;
  while (end < source.length && source[end] !== quote && (quote === '`' || source[end] !== '\n'))
    end += quote !== '`' && source[end] === '\\' ? 2 : 1;
  return source.slice(start, end + 1);
}

function unquote(token: string): string {
  const inner = token.slice(1, -1);
  if (token.startsWith('`')) return inner;
  return inner.replace(/\\(?:(?:x|u00)([\da-f]{2})|(.))/gis, (_, hex: string | undefined, one: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[one] ?? one),
  );
}

/** `rest` has the next token last. */
function readPipeline(rest: Token[], outerDepth: number): Expression {
  const ahead = (count: number): string => rest.at(-1 - count)?.text ?? '';
  const names = ahead(1) === ',' ? [ahead(0), ahead(2)] : [ahead(0)];
  const operator = ahead(names.length * 2 - 1);
  const binds = ahead(0).startsWith('$') && (operator === ':=' || operator === '=');
  if (binds) rest.length -= names.length * 2;

  let [piped, depth]: [Expression[], number] = [[], outerDepth];
  do {
    if (++depth > DEEPEST_NESTING) throw new TooIntricate();
    const operands: Expression[] = [];
    while (rest.length > 0 && ahead(0) !== '|' && ahead(0) !== ')') operands.push(readOperand(rest, depth));
    piped = [commandOf([...operands, ...piped])];
  } while (rest.pop()?.text === '|');
  const value = piped[0] as Expression;
  return binds ? { kind: 'bind', names, declares: operator === ':=', value } : value;
}

function commandOf([head = { kind: 'literal', value: null }, ...args]: Expression[]): Expression {
  if (args.length === 0) return head;
  if (head.kind === 'call' && head.args.length === 0) return { ...head, args };
  if (head.kind !== 'fields') return { kind: 'call', name: '', args: [head, ...args] };
  return { kind: 'method', of: { ...head, names: head.names.slice(0, -1) }, name: head.names.at(-1) as string, args };
}

function readOperand(rest: Token[], depth: number): Expression {
  const { text } = rest.pop() as Token;
  const isField = (token: string): boolean => token.length > 1 && token.startsWith('.');
  const names = isField(text) ? [text.slice(1)] : [];
  const of = text === '(' ? readPipeline(rest, depth) : termOf(isField(text) ? '.' : text);
  for (let next = rest.at(-1); next?.attached && isField(next.text); next = rest.at(-1))
    names.push((rest.pop() as Token).text.slice(1));
  if (names.length === 0) return of;
  // `(.).a` lets a nil pass where `.a` may not, so the brackets stay as a step of their own.
  return { kind: 'fields', of: text === '(' ? { kind: 'fields', of, names: [] } : of, names };
}

function termOf(text: string): Expression {
  if (text === '.' || text.startsWith('$')) return { kind: 'variable', name: text };
  if (/^["`]/.test(text)) return { kind: 'literal', value: unquote(text) };
  if (/^[+-]?\d/.test(text)) return { kind: 'literal', value: Number(text) };
  const value = CONSTANTS.get(text);
  // `mustMerge` and its like differ from `merge` only in how they fail.
  const name = text.replace(/^must([A-Z])/, (_, first: string) => first.toLowerCase());
  return value === undefined ? { kind: 'call', name, args: [] } : { kind: 'literal', value };
}
