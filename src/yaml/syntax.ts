import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from 'yaml';
import { formatCount, LIMITS } from '../limits.js';
import { placeOf, type ReadProblem, type Source } from './places.js';
import { syntaxProblem } from './syntax-errors.js';

export interface Syntax {
  /** The first document, unless it does not parse. */
  document?: Document.Parsed;
  problems: ReadProblem[];
}

/** Noncharacters that stand in, one for one, for what go-yaml reads as text and the `yaml` package does not. */
const STAND_INS = { '{': '\ufdd0', '}': '\ufdd1', '-': '\ufdd3', '': '\ufdd4' };

/** Parses as leniently as go-yaml does, but explains a failure by the strict reading, which points closer to it. */
export function parseSyntax(source: Source): Syntax {
  const text = source.text.replace(/\r(?!\n)/g, '\n');
  const control = text.search(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/);
  if (control >= 0) {
    const name = `U+${text.charCodeAt(control).toString(16).toUpperCase().padStart(4, '0')}`;
    const message = `Invalid YAML: the control character ${name} is not allowed. Delete it, or escape it inside double quotes.`;
    return { problems: [{ rule: 'yaml-syntax', message, at: placeOf({ source, start: control }) }] };
  }
  if (text.length > LIMITS.yamlTokens && hasTooManyTokens(text))
    return pastLimit(source, 0, `${formatCount(LIMITS.yamlTokens)} YAML tokens`);
  const strict = attempt(source, text, new Lexer());
  if (!strict.errors) return strict;
  const lenient = attempt(source, withStandIns(text, strict.errors), new LenientLexer());
  return lenient.errors ? { problems: [syntaxProblem(source, strict.errors[0] as YAMLError)] } : lenient;
}

export function withoutStandIns(text: string): string {
  if (!/[\ufdd0-\ufdd4]/.test(text)) return text;
  return Object.entries(STAND_INS).reduce((restored, [real, standIn]) => restored.replaceAll(standIn, real), text);
}

/** Hides a placeholder's braces and a lone `-`, which would break a flow collection, and the backslash of `\'`. */
function withStandIns(text: string, errors: YAMLError[]): string {
  const escapes = new Set(errors.filter(({ code }) => code === 'BAD_DQ_ESCAPE').map(({ pos }) => pos[0]));
  return text
    .replace(/\$\{(\w+)\}/g, `$${STAND_INS['{']}$1${STAND_INS['}']}`)
    .replace(/(?<=[[, ])-(?=[\]},])/g, STAND_INS['-'])
    .replace(/\\(?=')/g, (backslash, offset) => (escapes.has(offset) ? STAND_INS[''] : backslash));
}

/** The lexer alone is quick and keeps nothing, so a file that would fill the heap is refused before it is parsed. */
function hasTooManyTokens(text: string): boolean {
  let count = 0;
  for (const _token of new Lexer().lex(text)) if (++count > LIMITS.yamlTokens) return true;
  return false;
}

function pastLimit(source: Source, start: number, limit: string): Syntax {
  const message = `The file is past the limit of ${limit}. Split it.`;
  return { problems: [{ rule: 'limit-exceeded', message, at: placeOf({ source, start }) }] };
}

function attempt(source: Source, text: string, lexer: Lexer): Syntax & { errors?: YAMLError[] } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  for (const lexeme of lexer.lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Checked here, before the composer recurses into what was read.
    if (parser.stack.length > LIMITS.nesting + 2)
      return pastLimit(source, parser.offset, `${LIMITS.nesting} levels of nesting`);
  }
  tokens.push(...parser.end());
  // Every scalar stays text, and duplicate keys are left to our own walk: the package's check is quadratic.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const [document, ...later] = composer.compose(tokens, true, text.length);
  const errors = document?.errors.filter(stopsGo).sort((a, b) => a.pos[0] - b.pos[0]);
  if (errors?.length) return { errors, problems: [] };
  const ignored = later.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (!ignored) return { document, problems: [] };
  const message = 'The platform reads only the first YAML document of a file, and ignores all from here on.';
  const start = ignored.range[0];
  return {
    document,
    problems: [{ rule: 'yaml-trap', message, at: placeOf({ source, start }), skipped: source.text.slice(start) }],
  };
}

/** go-yaml allows a comment right after a quote or bracket, and leaves unknown tags alone. */
function stopsGo(error: YAMLError): boolean {
  return error.code !== 'TAG_RESOLVE_FAILED' && !error.message.startsWith('Comments must be separated');
}

interface LexerInternals {
  indentNext: number;
  pushUntil(isEnd: (character: string) => boolean): Generator<string, number>;
  parseQuotedScalar(): Generator<string, string | null>;
  parseFlowCollection(): Generator<string, string | null>;
}

/** go-yaml does not ask the later lines of a quoted string or flow collection to be indented, and ends an alias at a colon. */
class LenientLexer extends Lexer {
  constructor() {
    super();
    const self = this as unknown as LexerInternals;
    const pushUntil = self.pushUntil.bind(self);
    self.pushUntil = (isEnd) => pushUntil((character) => character === ':' || isEnd(character));
    for (const method of ['parseQuotedScalar', 'parseFlowCollection'] as const) {
      const original = self[method].bind(self);
      self[method] = function* () {
        const { indentNext } = self;
        self.indentNext = 0;
        const state = yield* original();
        self.indentNext = indentNext;
        return state;
      };
    }
  }
}
