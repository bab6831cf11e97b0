import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from 'yaml';
import { formatCount, LIMITS } from '../limits.js';
import { placeOf, type ReadProblem, type Source } from './places.js';
import { syntaxProblem } from './syntax-errors.js';

export interface Syntax {
  /** The first document, unless it does not parse. */
  document?: Document.Parsed;
  problems: ReadProblem[];
}

/** Stand-ins of the same length for the braces of a placeholder, which would end a flow collection. */
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];

/** Parses as leniently as go-yaml does, but explains a failure by the strict reading, which points closer to it. */
export function parseSyntax(source: Source): Syntax {
  const text = source.text.replace(/\r(?!\n)/g, '\n');
  const control = text.search(/[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/);
  if (control >= 0) {
    const name = `U+${text.charCodeAt(control).toString(16).toUpperCase().padStart(4, '0')}`;
    const message = `Invalid YAML: the control character ${name} is not allowed. Delete it, or escape it inside double quotes.`;
    return { problems: [{ rule: 'yaml-syntax', message, at: placeOf({ source, start: control }) }] };
  }
  const strict = attempt(source, text, new Lexer());
  if (!strict.error) return strict;
  const lenient = attempt(source, text.replace(/\$\{(\w+)\}/g, `$${OPEN}$1${CLOSE}`), new LenientLexer());
  return lenient.error ? { problems: [syntaxProblem(source, strict.error)] } : lenient;
}

export function restorePlaceholders(text: string): string {
  return text.includes(OPEN) ? text.replaceAll(OPEN, '{').replaceAll(CLOSE, '}') : text;
}

function attempt(source: Source, text: string, lexer: Lexer): Syntax & { error?: YAMLError } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of lexer.lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Checked here, before the composer recurses into what was read.
    const tooDeep = parser.stack.length > LIMITS.nesting + 2;
    if (tooDeep || ++count > LIMITS.yamlTokens) {
      const limit = tooDeep ? `${LIMITS.nesting} levels of nesting` : `${formatCount(LIMITS.yamlTokens)} YAML tokens`;
      const at = placeOf({ source, start: parser.offset });
      return {
        problems: [{ rule: 'limit-exceeded', message: `The file is past the limit of ${limit}. Split it.`, at }],
      };
    }
  }
  tokens.push(...parser.end());
  // Every scalar stays text, and duplicate keys are left to our own walk: the package's check is quadratic.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false, resolveKnownTags: false });
  const [document, ...later] = composer.compose(tokens, true, text.length);
  const error = document?.errors.filter(stopsGo).sort((a, b) => a.pos[0] - b.pos[0])[0];
  if (error) return { error, problems: [] };
  const ignored = later.find(({ contents }) => contents && contents.range[1] > contents.range[0]);
  if (!ignored) return { document, problems: [] };
  const message = 'The platform reads only the first YAML document of a file, and ignores all from here on.';
  return { document, problems: [{ rule: 'yaml-trap', message, at: placeOf({ source, start: ignored.range[0] }) }] };
}

/** go-yaml allows a comment right after a quote or bracket, and leaves unknown tags alone. */
function stopsGo(error: YAMLError): boolean {
  return error.code !== 'TAG_RESOLVE_FAILED' && !error.message.startsWith('Comments must be separated');
}

interface LexerInternals {
  indentNext: number;
  parseQuotedScalar(): Generator<string, string | null>;
  parseFlowCollection(): Generator<string, string | null>;
}

/** go-yaml does not ask the later lines of a quoted string or flow collection to be indented. */
class LenientLexer extends Lexer {
  constructor() {
    super();
    const self = this as unknown as LexerInternals;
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
