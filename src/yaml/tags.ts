import { PLACEHOLDER, URI_CHAR, YamlSyntaxError } from './cursor.js';
import { type Dialect, isGoInteger, type Primitive, resolvePlain } from './scalars.js';
import type { Token } from './scanner.js';

const STANDARD_PREFIX = 'tag:yaml.org,2002:';
const VERBATIM_TAG = new RegExp(`^!<(${URI_CHAR}+)>$`);
const SHORT_TAG = new RegExp(`^(![\\w-]*!|!)(${URI_CHAR}*)$`);
const PLACEHOLDERS = new RegExp(PLACEHOLDER, 'g');

/** Holds a document's directives, and expands tags with the handles that they declare. */
export class Directives {
  private readonly prefixes = new Map<string, string>();
  private hasVersion = false;

  add({ text, start }: Token): void {
    const [name, argument = '', written = ''] = text.split(/[ \t]+/);
    // The prefix is truncated because every tag copies it, and one this long cannot form a standard tag.
    const prefix = written.slice(0, 2 * STANDARD_PREFIX.length);
    if (name === '%TAG' && !this.prefixes.has(argument)) this.prefixes.set(argument, prefix);
    else if (/^0?1\.0?1$/.test(argument) && !this.hasVersion) this.hasVersion = true;
    else throw new YamlSyntaxError('directive', start);
  }

  /** Expands a tag's handle. A standard tag keeps its `!!` shorthand. */
  expand({ text, start }: Token): string {
    const written = text.replace(PLACEHOLDERS, '_');
    if (written === '!') return written;
    const [, handle = '', suffix] = SHORT_TAG.exec(written) ?? [];
    const prefix = this.prefixes.get(handle) ?? { '!': '!', '!!': STANDARD_PREFIX }[handle];
    const tag = prefix && suffix ? prefix + suffix : VERBATIM_TAG.exec(written)?.[1];
    if (!tag || /%(?![\da-f]{2})/i.test(tag)) throw new YamlSyntaxError('tag', start);
    return tag.replace(STANDARD_PREFIX, '!!');
  }
}

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** Resolves a tagged scalar, or returns undefined if it is not of the tag's type. An unknown tag gives a string. */
export function resolveTagged(tag: string, text: string, dialect: Dialect): Primitive | undefined {
  if (text.search(PLACEHOLDERS) >= 0) return text;
  const value = resolvePlain(text, dialect);
  switch (tag) {
    case '!!null':
      return value === null ? value : undefined;
    case '!!bool':
      return typeof value === 'boolean' ? value : undefined;
    case '!!int':
      return isGoInteger(text) ? value : undefined;
    case '!!float':
      return typeof value === 'number' || typeof value === 'bigint' ? value : undefined;
    case '!!timestamp':
      return /^\d{4}-\d\d?-\d\d?($|[Tt ])/.test(text) ? text : undefined;
    case '!!binary': {
      const digits = text.replace(/[\r\n]/g, '');
      return digits.length % 4 === 0 && BASE64.test(digits) ? Buffer.from(digits, 'base64').toString() : undefined;
    }
    default:
      return text;
  }
}
