import { escapeControlChars } from './safe-text.js';

/** Works like `JSON.stringify`, but keeps integers above 2^53 exact. Without `indent`, the output is one line. */
export function stringify(value: unknown, indent?: string): string {
  if (typeof value === 'string') return quoteString(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return quoteString(formatNonFinite(value));
  if (typeof value !== 'object' || value === null) return String(value ?? null);
  const flat = indent === undefined || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
  const inner = flat ? undefined : `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const parts = Array.isArray(value)
    ? value.map((item) => stringify(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${quoteString(key)}: ${stringify(item, inner)}`,
      );
  return flat || parts.length === 0
    ? open + parts.join(', ') + close
    : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** Quotes a string so that it is valid in both JSON and YAML, and safe to print to a terminal or a runner's log. */
export function quoteString(text: string): string {
  return escapeControlChars(JSON.stringify(text)).replaceAll('##[', '#\\u0023[');
}

export function formatNonFinite(value: number): string {
  return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
}
