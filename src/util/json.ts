import { visible } from './safe-text.js';

/** Like `JSON.stringify`, but integers past 2^53 stay exact. Without `indent` it is all on one line. */
export function stringify(value: unknown, indent?: string): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return quote(nonFinite(value));
  if (typeof value !== 'object' || value === null) return String(value ?? null);
  const flat = indent === undefined || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
  const inner = flat ? undefined : `${indent}  `;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const parts = Array.isArray(value)
    ? value.map((item) => stringify(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${quote(key)}: ${stringify(item, inner)}`,
      );
  return flat || parts.length === 0
    ? open + parts.join(', ') + close
    : `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** A string that reads back the same as JSON and as YAML, and is harmless on a terminal and in a runner's log. */
export function quote(text: string): string {
  return visible(JSON.stringify(text)).replaceAll('##[', '#\\u0023[');
}

export function nonFinite(value: number): string {
  return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
}
