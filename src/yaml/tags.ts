import { Fault, PLACEHOLDER, URI } from './cursor.js';
import { type Dialect, isInteger, type Primitive, resolvePlain } from './scalars.js';
import type { Token } from './scanner.js';

const STANDARD = 'tag:yaml.org,2002:';
const VERBATIM_TAG = new RegExp(`^!<(${URI}+)>$`);
const SHORT_TAG = new RegExp(`^(![\\w-]*!|!)(${URI}*)$`);
const PLACEHOLDERS = new RegExp(PLACEHOLDER, 'g');

/** A document's directives, and the tags that they allow. */
export class Directives {
  private readonly prefixes = new Map<string, string>();
  private hasVersion = false;

  add({ text, start }: Token): void {
    const [name, subject = '', written = ''] = text.split(/[ \t]+/);
    // Every use copies the prefix, and none this long can make a standard tag.
    const prefix = written.slice(0, 2 * STANDARD.length);
    if (name === '%TAG' && !this.prefixes.has(subject)) this.prefixes.set(subject, prefix);
    else if (/^0?1\.0?1$/.test(subject) && !this.hasVersion) this.hasVersion = true;
    else throw new Fault('directive', start);
  }

  /** The tag in full, except that a standard one keeps its `!!`. */
  expand({ text, start }: Token): string {
    const written = text.replace(PLACEHOLDERS, '_');
    if (written === '!') return written;
    const [, handle = '', suffix] = SHORT_TAG.exec(written) ?? [];
    const prefix = this.prefixes.get(handle) ?? { '!': '!', '!!': STANDARD }[handle];
    const tag = prefix && suffix ? prefix + suffix : VERBATIM_TAG.exec(written)?.[1];
    if (!tag || /%(?![\da-f]{2})/i.test(tag)) throw new Fault('tag', start);
    return tag.replace(STANDARD, '!!');
  }
}

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** What a scalar with a tag means, or undefined if it is not of the tag's type. A tag that go-yaml does not know makes text. */
export function resolveTagged(tag: string, text: string, dialect: Dialect): Primitive | undefined {
  if (text.search(PLACEHOLDERS) >= 0) return text;
  const value = resolvePlain(text, dialect);
  switch (tag) {
    case '!!null':
      return value === null ? value : undefined;
    case '!!bool':
      return typeof value === 'boolean' ? value : undefined;
    case '!!int':
      return isInteger(text) ? value : undefined;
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
