// Parses the error output of `helm template`, and finds the values that the error is about.

import { canonicalize } from '../../../spec/scopes/values.js';
import type { Chart } from '../chart/chart.js';
import { findTemplate, getChartTexts, isChartNondeterministic } from '../chart/chart-text.js';
import type { InputValue } from './job.js';

export interface HelmError {
  reason: string;
  /** The chart raised the error on purpose, as with `fail`, rather than by evaluating a bad value. */
  isDeliberate: boolean;
  /** The location of the error, as in `app/templates/service.yaml:12`. */
  template?: string;
  /** The template source that led to the error. */
  context: string;
  /** The path of the values of the chart or subchart that owns the template. */
  valuesPath: string[];
}

const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const ERROR_PREFIX =
  /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const MIN_QUOTE_LENGTH = 12;
const MAX_GUARD_LINES = 6;

export function parseHelmError(message: string, chart: Chart): HelmError {
  const flat = message
    .replace(/\s*Use --debug flag.*/s, '')
    .replace(/\s+/g, ' ')
    .trim();
  const [prefix = '', action = '', isYaml] = ERROR_PREFIX.exec(flat) ?? [];
  // A list of a map's keys has a different order on each run. Sorting it keeps equal errors equal.
  const sortList = (list: string): string =>
    list
      .split(/, ?/)
      .sort()
      .join(list.includes(', ') ? ', ' : ',');
  const detail = flat
    .slice(prefix.length)
    .replace(/[\w-]{1,80}(, ?[\w-]{1,80}){2,}/g, (list) => (isChartNondeterministic(chart) ? sortList(list) : list));
  const [template, file = '', line] = [...prefix.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
  const { text = '', valuesPath } = findTemplate(chart, file);
  // Helm reports a `fail` at the outermost `include`, so the call itself is found by searching for its message.
  const context =
    (prefix.startsWith('execution') && findFailCall(detail, [text, ...getChartTexts(chart)])) ||
    (line ? getLineWithGuards(text, Number(line) - 1) : '');
  return {
    reason: isYaml ? `invalid YAML: ${detail}` : action.includes('.') ? `${action}: ${detail}` : detail,
    isDeliberate: prefix === '' || prefix.startsWith('execution'),
    template,
    context: `${action}\n${context}`,
    valuesPath,
  };
}

/** Returns the inputs that best match an error. `isFirm` means that the error or its source names their full path. */
export function findSuspectValues(
  { reason, context, valuesPath }: HelmError,
  inputs: InputValue[],
): { suspects: InputValue[]; isFirm: boolean } {
  const findDottedNames = (text: string): string[] => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
  const [inReason, inContext] = [reason, context].map((text) =>
    findDottedNames(text).map((name) => name.replace(/^Values\./, '')),
  ) as [string[], string[]];
  const readPaths = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path as string);
  const rank = ({ path, value }: InputValue): number => {
    const localPath = (
      valuesPath.every((key, index) => path[index] === key) ? path.slice(valuesPath.length) : path
    ).join('.');
    if (inReason.some((name) => name === localPath || name === path.join('.') || name.startsWith(`${localPath}.`)))
      return 4;
    if (readPaths.some((name) => name === localPath || name.startsWith(`${localPath}.`))) return 3;
    if (readPaths.some((name) => localPath.startsWith(`${name}.`))) return 2;
    const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
    const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1) as string));
    return Number(isQuoted) + Number(isNamed && canonicalize(value) !== 'true') / 2;
  };
  const ranks = inputs.map(rank);
  const best = ranks.reduce((max, score) => Math.max(max, score), 0);
  return { suspects: inputs.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}

function findFailCall(message: string, texts: string[]): string | undefined {
  const quote = message.slice(0, Math.max(MIN_QUOTE_LENGTH, Math.floor(message.length / 3)));
  const text = texts.find((candidate) => candidate.includes(quote));
  return text && getLineWithGuards(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}

/** Returns a line, with the conditions and assignments directly above it. */
function getLineWithGuards(text: string, index: number): string {
  const lines = text.split('\n').slice(Math.max(0, index - MAX_GUARD_LINES), index + 1);
  const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
  return lines.slice(start + 1).join('\n');
}
