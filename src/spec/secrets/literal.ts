// Heuristics that tell literal text from expressions and placeholders, and generated secrets from ordinary words.

import { parseInterpolation } from '../model/expressions.js';

/** The private-use character that overwrites expressions and placeholders while the rest of a text is searched. */
export const BLANK = '\ue000';
const PLACEHOLDER = /^(\$[A-Z_][A-Z\d_]*|<[\w .-]*>|[xX*]{3,}|\$func\.(random|uuid).*)$/;
/** Matches an expression that contains a literal, such as `base64encode(hunter2)` or Helm's `default "hunter2"`. */
const CARRIES_LITERAL = /\$func\.base64\w+\([^$]|^\{\{-? *"|(default|b64enc|quote) +"[^"]/;

/** Whether a text contains anything besides expressions, placeholders and the punctuation between them. */
export function hasLiteralText(text: string): boolean {
  const rest = blankExpressions(text.replace(/^\\?"(\$.*?)\\?"$/, '$1'));
  return rest.includes(BLANK)
    ? /[A-Za-z\d\u00c0-\ud7ff]/.test(rest.replace(/^(Bearer|Basic) /, ''))
    : rest.trim() !== '';
}

/** Overwrites each expression and placeholder with `BLANK`, preserving offsets. */
export function blankExpressions(text: string): string {
  if (PLACEHOLDER.test(text) || (text.startsWith('$') && !text.includes('(') && parseInterpolation(text)?.whole))
    return BLANK.repeat(text.length);
  return text.replace(/\$?\{\{[^{}]*\}\}|\$\{\w{1,200}\}|\$\(\w{1,200}\)/g, (found) =>
    CARRIES_LITERAL.test(found) ? found : BLANK.repeat(found.length),
  );
}

/** Whether a secret is unusual enough to be masked wherever it appears, unlike `postgres` or `admin`. */
export function isDistinctive(text: string): boolean {
  const isWords = /^[a-z]+([-_. ][a-z]+)*$|^[A-Z]+(_[A-Z]+)*$/.test(text.slice(0, 200));
  return text.length >= (isWords ? 28 : 8);
}

/** Whether a text looks like generated key material, and not like a name, path, address or version. */
export function looksGenerated(text: string): boolean {
  if (text.length < 8 || /\s|:\/\/|^[./$]|\.[a-z]{2,4}(\/|:|$)|:v?\d/.test(text)) return false;
  return text
    .slice(0, 200)
    .split(/[-_./]/)
    .some((word) => word.length >= 8 && /\d[A-Za-z]|[A-Z]{2}[a-z]|[A-Za-z]\d{3}|^\d+$/.test(word));
}
