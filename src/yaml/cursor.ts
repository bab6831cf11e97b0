export type Cause =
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
  | 'sign-in-flow'
  | 'misfit';

/** Where go-yaml would stop, and why. */
export class Fault extends Error {
  constructor(
    readonly why: Cause,
    readonly at: number,
  ) {
    super(why);
  }
}

/** For character classes. As in YAML 1.1, Unicode's line and paragraph separators end a line. */
export const BREAKS = '\\r\\n\\u2028\\u2029';
export const BLANKS = ` \\t${BREAKS}`;
export const WORD_END = `(?![^${BLANKS}])`;
/** `${name}` and `{{NAME}}` are filled in before the platform reads the file, so their braces are no YAML. */
export const PLACEHOLDER = '\\$\\{\\w+\\}|\\{\\{ ?[A-Z][A-Z\\d_]+ ?\\}\\}';
/** What a tag may be made of. */
export const URI = "[\\w;/?:@&=+$,.!~*'()[\\]%-]";

export const SPACES = / */y;
export const SPACES_AND_TABS = /[ \t]*/y;

const MARKER = new RegExp(`(?:---|\\.\\.\\.)${WORD_END}`, 'y');
const REST_OF_LINE = new RegExp(`[^${BREAKS}]*`, 'y');
const LINE_BREAK = /\r?\n|[\u2028\u2029]/y;

/** A position in a text whose every CR is followed by a line feed. Patterns must be sticky. */
export class Cursor {
  at = 0;
  lineStart = 0;

  constructor(readonly text: string) {
    if (text.startsWith('\ufeff')) this.at = this.lineStart = 1;
  }

  get column(): number {
    return this.at - this.lineStart;
  }

  /** Empty at the end of the text. */
  get next(): string {
    return this.text.charAt(this.at);
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  seesDocumentMarker(): boolean {
    return this.column === 0 && this.sees(MARKER);
  }

  /** Moves past a match within the line, and returns it. Empty if there is none. */
  take(pattern: RegExp): string {
    const start = this.at;
    if (this.sees(pattern)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  takeRestOfLine(): string {
    return this.take(REST_OF_LINE);
  }

  /** The line break, as it counts in a value. */
  takeBreak(): string {
    const taken = this.take(LINE_BREAK);
    if (taken) this.lineStart = this.at;
    return taken.slice(-1);
  }
}
