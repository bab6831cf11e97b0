// Splits a command into words. It starts in the middle of a text of any format, so it cannot use a shell's parser.

export interface Word {
  /** The word without the quotes around it. */
  text: string;
  start: number;
  /** The word is no argument: it is a file that is redirected, the standard input, or the rest of the pipeline. */
  isRedirect?: boolean;
  isInput?: boolean;
  isPipe?: boolean;
}

const MAX_COMMAND_LENGTH = 2000;
const MAX_WORDS = 40;
const SPACE = /(?:[ \t]|\\\r?\n)*/y;
/** A quote inside a word that is followed by a space or a separator closes the text around the command. */
const WORD =
  /(\\+["'])(.*?)\1|(["'])((?:\\.|(?!\3)[^\\\n])*)\3(?![\w$"'])|(?:\$\([^)\n]*\)|\$\{[^}\n]*\}|"(?![\s;,\]])[^"\n]*"|'(?![\s;,\]])[^'\n]*'|\\[^\r\n"']|[^\s"'`|;&<>()\\])+/y;
const REDIRECT = /\d?>&\d|(<<<|<<-?|[\d&]?>>?|<)[ \t]*/y;
const PIPE = /\|(?!\|)(?:\s|\\\r?\n)*((?:\\\r?\n|[^\n;&])*)/y;
/** Separates the items of a JSON array, as in a Dockerfile's `CMD ["a", "b"]`. */
const COMMA = /,\s*(?=["'])/y;

/** Reads the words from an offset to the end of the command. */
export function readCommand(whole: string, offset: number): Word[] {
  const text = whole.slice(offset, offset + MAX_COMMAND_LENGTH);
  const words: Word[] = [];
  const isArray = /^["'],/.test(text);
  let position = Number(isArray);
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };
  for (let count = 0; count < MAX_WORDS && take(isArray ? COMMA : SPACE); count++) {
    const redirect = take(REDIRECT);
    if (redirect && !redirect[1]) continue;
    const start = offset + position;
    const match = text[position] === '#' ? null : take(WORD);
    if (!match) break;
    const [quote = '', inside = match[0]] = [match[1] ?? match[3], match[2] ?? match[4]];
    const word = { text: inside, start: start + quote.length, isRedirect: redirect !== null };
    if (redirect?.[1] === '<<<') words.push({ ...word, isInput: true });
    else if (redirect?.[1]?.startsWith('<<')) words.push(...readHereDocument(text, position, inside, offset));
    else words.push(word);
  }
  const [, pipeline] = take(PIPE) ?? [];
  return pipeline
    ? [...words, { text: pipeline, start: offset + position - pipeline.length, isRedirect: true, isPipe: true }]
    : words;
}

function readHereDocument(text: string, position: number, delimiter: string, offset: number): Word[] {
  const start = text.indexOf('\n', position) + 1;
  const end = text.indexOf(delimiter, start);
  return start > 0 && end > 0
    ? [{ text: text.slice(start, end).trimEnd(), start: offset + start, isRedirect: true, isInput: true }]
    : [];
}
