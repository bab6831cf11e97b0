import { isValueMap, type Value, type ValueMap } from '../../spec/scopes/values.js';
import { formatNonFinite, quoteString } from '../../util/json.js';
import { isPrintable } from '../../util/safe-text.js';
import { resolvePlain } from '../../yaml/scalars.js';

/** YAML limits the length of an implicit key. A longer key needs the explicit `? ` indicator. */
const MAX_IMPLICIT_KEY_BYTES = 1000;

/** Serializes values so that Helm reads them back unchanged. The `yaml` package's quoting rules differ from Helm's. */
export function toYaml(values: ValueMap): string {
  return `${formatYamlValue(values).join('\n')}\n`;
}

/** Formats `key: value`, on as many lines as it needs. */
export function formatYamlEntry(key: string, value: Value): string[] {
  const name = formatYamlString(key);
  const [keyLines, label] = Buffer.byteLength(name) > MAX_IMPLICIT_KEY_BYTES ? [[`? ${name}`], ':'] : [[], `${name}:`];
  const lines = formatYamlValue(value);
  if (isBlock(value)) return [...keyLines, label, ...lines.map(indent)];
  return [...keyLines, `${label} ${lines[0]}`, ...lines.slice(1).map(indent)];
}

export function formatYamlItem(value: Value): string[] {
  return formatYamlValue(value).map((line, index) => (index === 0 ? `- ${line}` : indent(line)));
}

export function formatYamlValue(value: Value): string[] {
  if (Array.isArray(value)) return value.length === 0 ? ['[]'] : value.flatMap(formatYamlItem);
  if (isValueMap(value))
    return isBlock(value) ? Object.entries(value).flatMap(([key, child]) => formatYamlEntry(key, child)) : ['{}'];
  if (typeof value === 'string') return formatBlockScalar(value) ?? [formatYamlString(value)];
  return [typeof value === 'number' && !Number.isFinite(value) ? formatNonFinite(value) : String(value)];
}

export function formatYamlString(text: string): string {
  const isPlain =
    /^[\w/$(.\u00c0-\u1fff\u3040-\ud7a3][^\t\u00a0]*$/.test(text) &&
    !/: | #|##\[|[:\s]$|^\.\.\./.test(text) &&
    isPrintable(text) &&
    resolvePlain(text, 'v2') === text &&
    // Other YAML parsers read these as dates or numbers, including base-60 numbers.
    !/^\d{4}-\d\d?-\d\d?|^\d[\d_]*:[\d:._]+$|^[\d_.]+([eE][-+]?\d+)?$|^0[xXoObB]/.test(text);
  return isPlain ? text : quoteString(text);
}

function isBlock(value: Value): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length > 0;
}

function indent(line: string): string {
  return line === '' ? line : `  ${line}`;
}

function formatBlockScalar(text: string): string[] | undefined {
  if (!text.includes('\n') || /^\s|\n\n$/.test(text) || text.includes('##[')) return undefined;
  const lines = text.replace(/\n$/, '').split('\n');
  const isRepresentable = lines.every(
    (line) => isPrintable(line) && (line === '' || line.trim() !== '') && !line.trimStart().startsWith('::'),
  );
  return isRepresentable ? [text.endsWith('\n') ? '|' : '|-', ...lines] : undefined;
}
