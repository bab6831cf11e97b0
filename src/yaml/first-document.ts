import { LimitError } from '../util/limits.js';
import { Fault } from './cursor.js';
import { Grammar, type Tree } from './parser.js';
import { placeOf, type ReadProblem, type Source, type Span } from './places.js';
import type { Dialect } from './scalars.js';
import { Scanner, type Token } from './scanner.js';
import { controlCharacter, rootCause, syntaxProblem } from './syntax-errors.js';

export interface Syntax {
  /** The first document and where each name of an anchor first appears, unless it does not parse. */
  document?: { tree: Tree; anchors: Map<string, number> };
  problems: ReadProblem[];
  /** The text that the scanner had in hand when it met a fault. */
  evidence?: Span;
}

const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/;

export function parseSyntax(source: Source, dialect: Dialect): Syntax {
  const text = source.text.replace(/\r(?!\n)|\x85/g, '\n');
  const scanner = new Scanner(text, dialect);
  const syntax = firstDocument(source, scanner, dialect);
  const control = text.search(CONTROL);
  const isRead = control >= 0 && (!syntax.document || control < scanner.cursor.at);
  return isRead ? { problems: [controlCharacter(source, control)] } : syntax;
}

function firstDocument(source: Source, scanner: Scanner, dialect: Dialect): Syntax {
  try {
    const grammar = new Grammar(scanner);
    const tree = grammar.document();
    const next = scanner.peek();
    const document = { tree, anchors: grammar.anchors };
    if (['end', '---', '...', '%'].includes(next.kind)) return { document, problems: laterDocument(source, next) };
    // v2 drops what follows a complete top level without a word, but without its services no spec is left.
    // Compose reads on, and refuses it.
    const isUsable = dialect === 'v2' && tree.kind === 'map' && !/^services:/m.test(source.text.slice(next.start));
    if (!isUsable) throw new Fault(next.kind === 'map' ? 'indentation' : 'misfit', next.start);
    const message =
      'The platform ignores all from here on, since the top-level map ends above. Line this up with the first key of the file.';
    return { document, problems: [ignored(source, next.start, message)] };
  } catch (error) {
    if (error instanceof Fault) {
      const cause = rootCause(error, scanner);
      const start = Math.min(cause.at, scanner.offset, scanner.brackets[0]?.start ?? Infinity);
      return { problems: [syntaxProblem(source, cause)], evidence: { source, start, end: scanner.cursor.at } };
    }
    if (!(error instanceof LimitError)) throw error;
    const message = `The file is past the limit of ${error.message}. Split it.`;
    return { problems: [{ rule: 'limit-exceeded', message, at: placeOf({ source, start: scanner.offset }) }] };
  }
}

/** It is not parsed, so any text but markers, directives and comments counts. */
function laterDocument(source: Source, end: Token): ReadProblem[] {
  let marker: number | undefined;
  for (const { 0: line, index } of source.text.slice(end.start).matchAll(/[^\r\n]+/g)) {
    if (/^---(\s|$)/.test(line)) marker = index;
    if (/^(%|(---|\.\.\.)?\s*(#|$))/.test(line)) continue;
    const message = 'The platform reads only the first YAML document of a file, and ignores all from here on.';
    return [ignored(source, end.start + (marker ?? index), message)];
  }
  return [];
}

function ignored(source: Source, start: number, message: string): ReadProblem {
  return { rule: 'yaml-trap', message, at: placeOf({ source, start }), skipped: source.text.slice(start) };
}
