export type SyntaxErrorCode =
  | 'tab'
  | 'indentation'
  | 'no-colon'
  | 'long-key'
  | 'map-in-value'
  | 'list-in-value'
  | 'bad-start'
  | 'open-quote'
  | 'open-bracket'
  | 'escape'
  | 'block-header'
  | 'name'
  | 'tag'
  | 'properties'
  | 'directive'
  | 'no-comma'
  | 'block-in-flow'
  | 'indicator-in-flow'
  | 'unexpected-token';

/** An error that go-yaml would also report, at the offset where it would stop. */
export class YamlSyntaxError extends Error {
  constructor(
    readonly code: SyntaxErrorCode,
    readonly offset: number,
  ) {
    super(code);
  }
}

/** Line breaks, for use in character classes. As in YAML 1.1, they include Unicode's line and paragraph separators. */
export const BREAKS = '\\r\\n\\u2028\\u2029';
export const BLANKS = ` \\t${BREAKS}`;
export const WORD_END = `(?![^${BLANKS}])`;
/**
 * `${name}` and `{{NAME}}` are substituted before the platform parses the file, so their braces are not YAML syntax.
 */
export const PLACEHOLDER = '\\$\\{\\w+\\}|\\{\\{ ?[A-Z][A-Z\\d_]+ ?\\}\\}';
/** The characters that are allowed in a tag. */
export const URI_CHAR = "[\\w;/?:@&=+$,.!~*'()[\\]%-]";

export const SPACES = / */y;
export const SPACES_AND_TABS = /[ \t]*/y;

const MARKER = new RegExp(`(?:---|\\.\\.\\.)${WORD_END}`, 'y');
const REST_OF_LINE = new RegExp(`[^${BREAKS}]*`, 'y');
const LINE_BREAK = /\r?\n|[\u2028\u2029]/y;

/** The scanner's position in a text in which every CR is followed by a line feed. Patterns must be sticky. */
export class Cursor {
  offset = 0;
  lineStart = 0;

  constructor(readonly text: string) {
    if (text.startsWith('\ufeff')) this.offset = this.lineStart = 1;
  }

  get column(): number {
    return this.offset - this.lineStart;
  }

  /** The next character, or an empty string at the end of the text. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  isAtDocumentMarker(): boolean {
    return this.column === 0 && this.matches(MARKER);
  }

  /** Consumes and returns a match within the line. Returns an empty string if there is none. */
  take(pattern: RegExp): string {
    const start = this.offset;
    if (this.matches(pattern)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  takeRestOfLine(): string {
    return this.take(REST_OF_LINE);
  }

  /** Consumes a line break and returns it, with CRLF normalized to LF. */
  takeBreak(): string {
    const taken = this.take(LINE_BREAK);
    if (taken) this.lineStart = this.offset;
    return taken.slice(-1);
  }
}
