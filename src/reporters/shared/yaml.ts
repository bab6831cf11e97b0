import { isValueMap, type Value, type ValueMap } from '../../spec/scopes/values.js';
import { nonFinite, quote } from '../../util/json.js';
import { isVisible } from '../../util/safe-text.js';
import { resolvePlain } from '../../yaml/scalars.js';

/** YAML allows no longer key without a `?` before it. */
const LONGEST_SIMPLE_KEY = 1000;

/** YAML that Helm reads back as the same values. The `yaml` package quotes by other rules than Helm reads by. */
export function toYaml(values: ValueMap): string {
  return `${valueLines(values).join('\n')}\n`;
}

/** `key: value`, on as many lines as it takes. */
export function entryLines(key: string, value: Value): string[] {
  const name = yamlText(key);
  const [lead, label] = Buffer.byteLength(name) > LONGEST_SIMPLE_KEY ? [[`? ${name}`], ':'] : [[], `${name}:`];
  const lines = valueLines(value);
  if (isBlock(value)) return [...lead, label, ...lines.map(indent)];
  return [...lead, `${label} ${lines[0]}`, ...lines.slice(1).map(indent)];
}

export function itemLines(value: Value): string[] {
  return valueLines(value).map((line, index) => (index === 0 ? `- ${line}` : indent(line)));
}

export function valueLines(value: Value): string[] {
  if (Array.isArray(value)) return value.length === 0 ? ['[]'] : value.flatMap(itemLines);
  if (isValueMap(value))
    return isBlock(value) ? Object.entries(value).flatMap(([key, child]) => entryLines(key, child)) : ['{}'];
  if (typeof value === 'string') return blockScalar(value) ?? [yamlText(value)];
  return [typeof value === 'number' && !Number.isFinite(value) ? nonFinite(value) : String(value)];
}

export function yamlText(text: string): string {
  const isPlain =
    /^[\w/$(.\u00c0-\u1fff\u3040-\ud7a3][^\t\u00a0]*$/.test(text) &&
    !/: | #|##\[|[:\s]$|^\.\.\./.test(text) &&
    isVisible(text) &&
    resolvePlain(text, 'v2') === text &&
    // Other YAML readers take these for a date or a number in base 60.
    !/^\d{4}-\d\d?-\d\d?|^\d[\d_]*:[\d:._]+$|^[\d_.]+([eE][-+]?\d+)?$|^0[xXoObB]/.test(text);
  return isPlain ? text : quote(text);
}

function isBlock(value: Value): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

function indent(line: string): string {
  return line === '' ? line : `  ${line}`;
}

function blockScalar(text: string): string[] | undefined {
  if (!text.includes('\n') || /^\s|\n\n$/.test(text) || text.includes('##[')) return undefined;
  const lines = text.replace(/\n$/, '').split('\n');
  const fits = lines.every(
    (line) => isVisible(line) && (line === '' || line.trim() !== '') && !line.trimStart().startsWith('::'),
  );
  return fits ? [text.endsWith('\n') ? '|' : '|-', ...lines] : undefined;
}
