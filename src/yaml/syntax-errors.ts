import type { ErrorCode, YAMLError } from 'yaml';
import { placeOf, type ReadProblem, replacing, type Source, type Span, textOf } from './places.js';

const INDENTATION = 'this line does not line up with its neighbours. Check its indentation and that of the line above';
const QUOTE_IT = 'Put the value in quotes';

/** Our own words for each fault: the parser's messages quote the file, which may hold a secret. */
const EXPLANATIONS: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'this line is indented with a tab. Use spaces',
  BAD_INDENT: INDENTATION,
  BLOCK_AS_IMPLICIT_KEY: `a map starts in the middle of a value. Check the indentation of the next line, or put a value that holds \`: \` in quotes`,
  MULTILINE_IMPLICIT_KEY: 'this text is neither a `key: value` pair nor part of one. Add the colon or remove the text',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape that does not exist. Use single quotes or double it',
  BAD_SCALAR_START: `an unquoted value cannot start with this character. ${QUOTE_IT}`,
  BLOCK_IN_FLOW: 'block style is used inside `[ ]` or `{ }`. Check for a missing comma or bracket',
  KEY_OVER_1024_CHARS: 'a key is longer than 1,024 characters',
  MULTIPLE_ANCHORS: 'a value has two anchors. Remove one',
  ALIAS_PROPS: 'an alias cannot have an anchor or a tag of its own. Remove it',
  BAD_ALIAS: `\`*\` and \`&\` need a name after them. ${QUOTE_IT} if it is text`,
};

export const GLUED_PAIR =
  'the colon is followed by a non-breaking or wide space, so key and value read as one text. Use a plain space';

export function isGluedPair(text: string): boolean {
  return /^[\w./-]{1,200}:[\u00a0\u2000-\u200b\u202f\u3000]/.test(text);
}

export function syntaxProblem(source: Source, error: YAMLError): ReadProblem {
  const { text } = source;
  let start = Math.min(error.pos[0], Math.max(0, text.trimEnd().length - 1));
  const conflict = text.search(/^(<{7}|>{7}) /m);
  if (conflict >= 0) return invalid(source, conflict, 'a merge conflict is left in the file. Resolve it');
  const fence = text.search(/^ {0,200}```(ya?ml)?\r?$/m);
  if (fence >= 0 && text.slice(fence, start).trim() === '')
    return invalid(source, start, 'this is a Markdown code fence, left over from pasting. Remove both fence lines');

  const unclosedQuote = /^Missing closing ["']quote/.test(error.message);
  if (unclosedQuote) start = Math.max(0, text.lastIndexOf(error.message.includes('"') ? '"' : "'", start));
  const line = lineAround(source, start);
  const next = lineAround(source, line.end + 1);
  const slot = [line, next].find((suspect) => /^ *\$\{\w+\}\s*$/.test(textOf(suspect)));
  if (slot) {
    const message = 'This placeholder stands for whole lines that are filled in later, so the file was not checked.';
    return { rule: 'yaml-syntax', severity: 'warning', message, at: placeOf(slot) };
  }
  const braces = /(?:: |^ *- ) {0,40}\{\{/.exec(textOf(line));
  if (braces) {
    const from = line.start + braces.index + braces[0].length - 2;
    const value = text.slice(from, line.end).split(' #', 1)[0] as string;
    return unquotedExpression({ source, start: from, end: from + value.trimEnd().length });
  }
  // A stray character at the start of a line makes it a top-level key, and the parser stumbles only after its block.
  let outermost = lineAround(source, line.start - 1);
  while (outermost.start > 0 && /^[\s#]/.test(text[outermost.start] as string))
    outermost = lineAround(source, outermost.start - 1);
  for (const suspect of [line, next, lineAround(source, line.start - 1), outermost]) {
    const cause = strayCharacter(textOf(suspect));
    if (cause) return invalid(source, suspect.start, cause);
  }
  const marker = [line, next].find((suspect) => /^ +---\s*$/.test(textOf(suspect)));
  if (marker)
    return invalid(
      source,
      marker.start + textOf(marker).indexOf('-'),
      'a document marker is not allowed in an included file. Remove it',
    );
  const at = placeOf({ source, start });
  if (
    error.code === 'BLOCK_AS_IMPLICIT_KEY' &&
    placeOf({ source, start: line.start + textOf(line).search(/\S/) }).file !== at.file
  ) {
    const cause = 'the included file has several lines, so its include needs a line of its own';
    return invalid(source, line.start + textOf(line).search(/\S/), cause);
  }
  if (
    error.code === 'BLOCK_AS_IMPLICIT_KEY' &&
    !/:( |$)/.test(text.slice(start, line.end).split(' #', 1)[0] as string)
  ) {
    return invalid(source, next.start + Math.max(0, textOf(next).search(/\S/)), INDENTATION);
  }
  return invalid(source, start, unclosedQuote ? 'this quote is never closed' : explain(error));
}

export function unquotedExpression(span: Span): ReadProblem {
  const text = textOf(span);
  const quoted = /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
  const message =
    'A value that starts with `{{` reads as a map in YAML, and the platform refuses it. Put it in quotes.';
  return { rule: 'unquoted-expression', message, at: placeOf(span), fix: replacing(span, quoted) };
}

function explain({ code, message }: YAMLError): string {
  if (/^Flow (map|sequence)/.test(message)) return 'a `[` or `{` at or above this line is never closed';
  if (message.startsWith('Missing , ')) return 'a comma is missing between two items';
  if (message.startsWith('Implicit map keys need')) return EXPLANATIONS.MULTILINE_IMPLICIT_KEY as string;
  if (/same column|Sequence item without/.test(message)) return INDENTATION;
  return EXPLANATIONS[code] ?? 'this text does not fit here. Check the indentation, quotes and brackets around it';
}

function strayCharacter(line: string): string | undefined {
  if (/^ *\t\s*[^\s#]/.test(line.slice(0, 500))) return EXPLANATIONS.TAB_AS_INDENT;
  if (/^ *[\u00a0\u2000-\u200b\u3000]/.test(line))
    return 'this line is indented with a non-breaking or wide space. Use plain spaces';
  if (isGluedPair(line.trimStart().replace(/^- +/, ''))) return GLUED_PAIR;
  return /^(\\ |[^\s#?:-] {2,}\S)/.test(line) ? 'this line starts with a stray character. Remove it' : undefined;
}

function lineAround(source: Source, offset: number): Span {
  const start = offset <= 0 ? 0 : source.text.lastIndexOf('\n', offset - 1) + 1;
  const newline = source.text.indexOf('\n', start);
  return { source, start, end: newline < 0 ? source.text.length : newline };
}

function invalid(source: Source, start: number, cause: string): ReadProblem {
  return { rule: 'yaml-syntax', message: `Invalid YAML: ${cause}.`, at: placeOf({ source, start }) };
}
