import { parseInterpolation } from '../model/expressions.js';

/** What an expression or placeholder becomes while the rest of a text is judged. */
export const DEFERRED = '\ue000';
const PLACEHOLDER = /^(\$[A-Z_][A-Z\d_]*|<[\w .-]*>|[xX*]{3,}|\$func\.(random|uuid).*)$/;
/** Braces that carry a literal of their own, as `base64encode(hunter2)` and Helm's `default "hunter2"` do. */
const CARRIES_LITERAL = /\$func\.base64\w+\([^$]|^\{\{-? *"|(default|b64enc|quote) +"[^"]/;

/** Whether a text has anything of its own, besides expressions, placeholders and punctuation between them. */
export function isLiteral(text: string): boolean {
  const rest = withoutDeferred(text.replace(/^\\?"(\$.*?)\\?"$/, '$1'));
  return rest.includes(DEFERRED)
    ? /[A-Za-z\d\u00c0-\ud7ff]/.test(rest.replace(/^(Bearer|Basic) /, ''))
    : rest.trim() !== '';
}

/** The text with each expression and placeholder blanked out, letter for letter. */
export function withoutDeferred(text: string): string {
  if (PLACEHOLDER.test(text) || (text.startsWith('$') && !text.includes('(') && parseInterpolation(text)?.whole))
    return DEFERRED.repeat(text.length);
  return text.replace(/\$?\{\{[^{}]*\}\}|\$\{\w{1,200}\}|\$\(\w{1,200}\)/g, (found) =>
    CARRIES_LITERAL.test(found) ? found : DEFERRED.repeat(found.length),
  );
}

/** Unlike `postgres` or `admin`: so unlikely to be anything else that it is masked wherever it turns up. */
export function isDistinctive(text: string): boolean {
  const isWords = /^[a-z]+([-_. ][a-z]+)*$|^[A-Z]+(_[A-Z]+)*$/.test(text.slice(0, 200));
  return text.length >= (isWords ? 28 : 8);
}

/** Like generated key material, and unlike a name, a path, an address or a version. */
export function looksGenerated(text: string): boolean {
  if (text.length < 8 || /\s|:\/\/|^[./$]|\.[a-z]{2,4}(\/|:|$)|:v?\d/.test(text)) return false;
  return text
    .slice(0, 200)
    .split(/[-_./]/)
    .some((word) => word.length >= 8 && /\d[A-Za-z]|[A-Z]{2}[a-z]|[A-Za-z]\d{3}|^\d+$/.test(word));
}
