// Secrets that follow their name in a text, whatever the format. Each repetition is bounded, so this takes linear time.

import { looksGenerated } from './literal.js';
import { isSecretName, namesSecret } from './names.js';
import type { Stretch } from './stretches.js';

/** Part of every name that can mean a secret. Most texts have none, and are not looked at further. */
export const SECRET_HINT =
  /pas+w|pass|pw|secret|token|cred|auth|key|salt|dsn|cookie|seed|sig|pin\b|licen|pat\b|connection|dockerconfig|webhook/i;

const NAME = /(?<![\w.-])-{0,2}[A-Za-z_][\w.-]{1,80}/g;
/** What may close a name, and what then joins it to its value. */
const JOINT = /(\\{0,7}["']?\]?)([ \t]{0,200})(:-|:=|=>|==|[=:>,(]|)([ \t]{0,200})(?:(?:Bearer|Basic|Token) +)?/y;
const QUOTE = /\\{0,7}(?:"""|\x27\x27\x27|["'`])|<<-?["']?(\w{1,40})["']?\n|<!\[CDATA\[/y;
/** A variable, the path of a file, a flag, or the start of a structure. */
const INDIRECT = /^(\$[A-Za-z_{(]|\/[\w.-]{1,80}\/|\.{1,2}\/|[[{(?]|--?[a-z]|[|>][-+\d]{0,2}$|[&*][\w-]+$)/;
/** A value that stands beside its name, as `name: …` and `value: …` do in YAML, JSON and XML. */
const LABELLED =
  /\b(?:name|key|type|id)[\\"'>:= ]{1,12}([\w.-]{2,80})(?:[\\"',\s]|<\/\w{1,10}>){1,200}<?value(?=[\\"'>:= ])/dgi;
const VALUE_FIRST =
  /\bvalue[\\"':= ]{1,12}([^\s"'\\]{1,200})[\\"',\s]{1,200}(?:name|key)[\\"':= ]{1,12}([\w.-]{2,80})/dgi;
const PROSE = /\b(the|an?|your|for|is|to|of|be|not|and|or|echo|printf?|log)\b|^\s*(#|\/\/)/i;
const LONGEST_VALUE = 20_000;

/** `text` has its expressions blanked out. */
export function namedSecrets(text: string): Stretch[] {
  const found: Stretch[] = [];
  const note = (name: string, stretch: Stretch | undefined): void => {
    const value = text.slice(...(stretch ?? [0, 0]));
    if (stretch && !INDIRECT.test(value) && namesSecret(name, value)) found.push(stretch);
  };
  for (const { 0: name, index } of text.matchAll(NAME)) {
    if (SECRET_HINT.test(name)) for (const stretch of valuesAfter(text, name, index)) note(name, stretch);
  }
  for (const { 0: whole, 1: name = '', index } of text.matchAll(LABELLED)) {
    for (const stretch of valuesAfter(text, 'value', index + whole.length - 'value'.length)) note(name, stretch);
  }
  for (const { 2: name = '', indices } of text.matchAll(VALUE_FIRST)) note(name, indices?.[1]);
  return found;
}

/** Where the value of the name at an offset may be. */
function valuesAfter(text: string, name: string, at: number): Stretch[] {
  JOINT.lastIndex = at + name.length;
  const [, closer = '', before = '', sign = '', after = ''] = JOINT.exec(text) ?? [];
  const start = JOINT.lastIndex;
  const lead = /[^\n]*$/.exec(text.slice(Math.max(0, at - 200), at))?.[0] ?? '';
  const rest = /^[^\r\n]*/.exec(text.slice(start, start + 2000))?.[0] ?? '';
  const quoted = quotedAt(text, start);
  const upTo = (end: RegExp): Stretch[] => [
    [start, start + rest.slice(0, (rest.search(end) + 1 || rest.length + 1) - 1).trimEnd().length],
  ];
  const word = (): Stretch[] => upTo(/[\s"'`<]|\\+["'n]|[;&,](?=[\w.-]{1,40}=|\s|$)|[})\]]+(?=[\s"',;]|$)/);

  if (sign === '>') return lead.endsWith('<') || /<\w+:$/.test(lead) ? (quoted ?? upTo(/</)) : [];
  if (sign === ',') return closer && /\(\s*\\*["']$/.test(lead) ? (quoted ?? []) : [];
  if (sign === '(' || sign === '==') return quoted ?? [];
  if (sign === '')
    return before === '' || /[$/]\{?$/.test(lead)
      ? []
      : (quoted ?? spacedValues(text, name, lead, rest, start, word()));
  if (quoted) return quoted;
  const startsLine = /^[\s#]*(- +)?["']?$/.test(lead) && (closer !== '' || !/["']$/.test(lead));
  // `registry/auth:1.2` and `arn:aws:secret:name` have a colon too.
  if (sign === ':' && !closer && !after)
    return /[/:]$/.test(lead) ? [] : word().filter((one) => looksGenerated(text.slice(...one)));
  // A setting on a line of its own may have blanks in its value, while a shell's variable ends at one.
  return startsLine && (before || after || /[a-z]/.test(name))
    ? upTo(/\s+#|[\s;&,]+[\w.-]{1,40}=|\s+--?[a-z]|[;,]\s*$/)
    : word();
}

/** With only blanks after it, a name is a flag, a directive, or a word in a sentence. */
function spacedValues(
  text: string,
  name: string,
  lead: string,
  rest: string,
  start: number,
  next: Stretch[],
): Stretch[] {
  if (name.startsWith('-') || /^(requirepass|masterauth)$/.test(name)) return next;
  if (!isSecretName(name)) return [];
  const words = [...(rest.split(/\s#/, 1)[0] as string).matchAll(/["']?([^\s"';]+)/dg)].map(({ indices }): Stretch => {
    const [from, to] = indices?.[1] ?? [0, 0];
    return [start + from, start + to];
  });
  const position = lead.split(/\s+/).filter(Boolean).length;
  const isSentence = PROSE.test(lead + rest) || (/^[A-Z][a-z]+ /.test(text) && !text.includes('\n'));
  const isDirective =
    !isSentence &&
    position <= 2 &&
    words.length <= 2 &&
    (position === 0 || !/^(secret|token|credential)s?$/.test(name));
  return [...(isDirective ? words.slice(-1) : []), ...next.filter((one) => looksGenerated(text.slice(...one)))];
}

/** What is inside the quotes, heredoc or CDATA that starts at an offset. A quote may be escaped, as in JSON inside JSON. */
function quotedAt(text: string, at: number): Stretch[] | undefined {
  QUOTE.lastIndex = at;
  const [opener, heredoc] = QUOTE.exec(text) ?? [];
  if (!opener) return undefined;
  const start = at + opener.length;
  const [inside, closer] = [
    text.slice(start, start + LONGEST_VALUE),
    heredoc ?? (opener.startsWith('<') ? ']]>' : opener),
  ];
  let end = inside.indexOf(closer);
  while (end > 0 && inside[end - 1] === '\\' && inside[end - 2] !== '\\') end = inside.indexOf(closer, end + 1);
  const value = end < 0 ? (inside.split('\n', 1)[0] as string) : inside.slice(0, end);
  // `echo "password: " x` closes a quote there, and opens none.
  return /^\s/.test(value) && opener.length === 1
    ? []
    : [[start + value.length - value.trimStart().length, start + value.trimEnd().length]];
}

/** Whether a line that nobody edited may be shown. It has only plain words, and neither it nor the line above speaks of a secret. */
export function isSurelyHarmless(line: string, above = ''): boolean {
  const isTelling = (text: string): boolean =>
    /pass|pwd|secret|token|cred|auth|key/i.test(text) && !text.includes('(masked');
  const isPlain = (word: string): boolean =>
    word.length <= 24 && /^([A-Za-z][a-z]*([A-Z][a-z]{2,})*|[A-Z]+|\d{1,5})$|^\w{0,5}$/.test(word);
  // A key says nothing by itself.
  const value = line.replace(/^[\s-]*[\w.-]{1,60} ?[:=](?= |$) ?([|>][-+]?$)?/, '');
  if (value.trim() === '') return true;
  const opensOne = isTelling(above) && /[:=>|\\("'-]\s*$/.test(above.slice(-20));
  return line.length < 200 && !isTelling(line) && !opensOne && value.split(/[^\p{L}\d]+/u).every(isPlain);
}
