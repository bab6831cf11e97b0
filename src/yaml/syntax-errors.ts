import { type Cause, Fault } from './cursor.js';
import { placeOf, type ReadProblem, replacing, type Source, type Span, textOf } from './places.js';
import type { Scanner } from './scanner.js';

const QUOTE_IT = 'Put the value in quotes';

/** None quotes the file, which may hold a secret. */
const EXPLANATIONS: Record<Cause, string> = {
  tab: 'this line is indented with a tab. Use spaces, also on an empty line, before a comment and after a dash',
  indentation: 'this line does not line up with its neighbours. Check its indentation and that of the line above',
  'no-colon': 'this text is neither a `key: value` pair nor part of one. Add the colon or remove the text',
  'long-key': 'a key is longer than 1,024 characters. Shorten it',
  'map-in-value':
    'a map starts in the middle of a value. Move it to a line of its own, or put a value that holds `: ` in quotes',
  'list-in-value': 'a list starts in the middle of a line. Move it to a line of its own, or put the value in quotes',
  'bad-start': `an unquoted value cannot start with this character. ${QUOTE_IT}`,
  'open-quote': 'this quote is never closed. Close it',
  'open-bracket': 'this `[` or `{` is never closed. Close it, or put the value in quotes',
  escape:
    'a backslash in double quotes starts an escape that the platform does not know. Remove it, double it or use single quotes',
  'block-header': 'the text of a `|` or `>` block starts on the next line. Move it there, or put the value in quotes',
  name: `\`*\` and \`&\` need a name of only letters, digits, \`_\` and \`-\` after them. Rename the anchor, or put the value in quotes if it is text`,
  tag: `a value that starts with \`!\` reads as a tag, and this is not a valid one. ${QUOTE_IT}`,
  properties: 'a value can have one anchor and one tag, and an alias can have neither. Remove the extra one',
  directive:
    'a line that starts with `%` is a directive, and the platform takes only `%YAML 1.1` and `%TAG`, above a `---`. Remove it',
  'no-comma': 'a comma is missing between two items. Add it',
  'block-in-flow': 'block style is used inside `[ ]` or `{ }`. Check for a missing comma or bracket',
  'sign-in-flow': `inside \`[ ]\` or \`{ }\`, an unquoted value cannot start with \`:\` or hold \`?\` or a bracket. ${QUOTE_IT}`,
  misfit: 'this text does not fit here. Check the indentation, quotes and brackets around it',
};

/** Faults that nothing on the lines around them explains better. */
const SELF_EVIDENT: Cause[] = ['tab', 'escape', 'name', 'tag', 'block-header'];

export const GLUED_PAIR =
  'the colon is followed by a non-breaking or wide space, so key and value read as one text. Use a plain space';

export function isGluedPair(text: string): boolean {
  return /^[\w./-]{1,200}:[\u00a0\u2000-\u200b\u202f\u3000]/.test(text);
}

export function controlCharacter(source: Source, at: number): ReadProblem {
  const name = `U+${source.text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0')}`;
  return invalid(
    source,
    at,
    `the control character ${name} is not allowed. Delete it, or escape it inside double quotes`,
  );
}

/** A quote or bracket that is left open swallows the lines after it, so the fault shows far from its cause. */
export function rootCause(fault: Fault, { wrappedQuote, brackets: [bracket], cursor: { text } }: Scanner): Fault {
  if (wrappedQuote && wrappedQuote.start <= fault.at && /^[^\s,:\]}#]/.test(text.charAt(wrappedQuote.end)))
    return new Fault('open-quote', wrappedQuote.start);
  const isInBracket = bracket && bracket.start <= fault.at && fault.why !== 'open-quote';
  return isInBracket && !isClosed(text.slice(bracket.start)) ? new Fault('open-bracket', bracket.start) : fault;
}

/** Whether the bracket that a text starts with seems to have a partner. */
function isClosed(text: string): boolean {
  let depth = 0;
  for (const [found] of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[[\]{}]/g)) {
    if (found.length === 1) depth += '[{'.includes(found) ? 1 : -1;
    if (depth === 0) return true;
  }
  return false;
}

export function syntaxProblem(source: Source, { why, at }: Fault): ReadProblem {
  const { text } = source;
  const start = why === 'tab' ? at : Math.min(at, Math.max(0, text.trimEnd().length - 1));
  const conflict = text.search(/^(<{7}|>{7}) /m);
  if (conflict >= 0) return invalid(source, conflict, 'a merge conflict is left in the file. Resolve it');
  const fence = text.search(/^ {0,200}```(ya?ml)?\r?$/m);
  if (fence >= 0 && text.slice(fence, start).trim() === '')
    return invalid(source, start, 'this is a Markdown code fence, left over from pasting. Remove both fence lines');

  if (SELF_EVIDENT.includes(why)) return invalid(source, start, EXPLANATIONS[why]);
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
  const firstWord = line.start + textOf(line).search(/\S/);
  const isPasted = placeOf({ source, start: firstWord }).file !== placeOf({ source, start }).file;
  if (isPasted && (why === 'map-in-value' || why === 'list-in-value'))
    return invalid(source, firstWord, 'the included file has several lines, so its include needs a line of its own');
  return invalid(source, start, EXPLANATIONS[why]);
}

export function unquotedExpression(span: Span): ReadProblem {
  const text = textOf(span);
  const quoted = /["\\]/.test(text) ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
  const message =
    'A value that starts with `{{` reads as a map in YAML, and the platform refuses it. Put it in quotes.';
  return { rule: 'unquoted-expression', message, at: placeOf(span), fix: replacing(span, quoted) };
}

function strayCharacter(line: string): string | undefined {
  if (/^ *\t\s*[^\s#]/.test(line.slice(0, 500))) return EXPLANATIONS.tab;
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
