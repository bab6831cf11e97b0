// Reads what Helm says when it will not render, for the reason and for the values that it is about.

import { fingerprint } from '../../../spec/scopes/values.js';
import type { Chart } from '../chart/chart.js';
import type { Given } from './job.js';
import { chartMayVary, templateAt, textsOf } from './sources.js';

export interface Refusal {
  reason: string;
  /** The chart says so on purpose, and has not stumbled over a value. */
  isDeliberate: boolean;
  /** As in `app/templates/service.yaml:12`. */
  template?: string;
  /** The template's lines that led to it. */
  context: string;
  /** Where the values of that template's chart are. */
  prefix: string[];
}

const LOCATION = /([\w.-]+\/(?:[\w.-]+\/)*templates\/[^\s:)"]+)(?::(\d+))?/g;
const LEAD =
  /^.*\bat <(.*?)>: |^\w+ error at \(.*?\): |^YAML parse error on \S+ (error converting YAML to JSON: yaml: )?/;
const GUARD = /^\s*\{\{-?\s*(if|else|with|range|\$\w+ :?=)/;
const SHORTEST_QUOTE = 12;
const FARTHEST_GUARD = 6;

export function readRefusal(message: string, chart: Chart): Refusal {
  const flat = message
    .replace(/\s*Use --debug flag.*/s, '')
    .replace(/\s+/g, ' ')
    .trim();
  const [lead = '', action = '', isYaml] = LEAD.exec(flat) ?? [];
  // A list that comes from a map's keys has another order each time, and must not pass for another failure.
  const sorted = (list: string): string =>
    list
      .split(/, ?/)
      .sort()
      .join(list.includes(', ') ? ', ' : ',');
  const said = flat
    .slice(lead.length)
    .replace(/[\w-]{1,80}(, ?[\w-]{1,80}){2,}/g, (list) => (chartMayVary(chart) ? sorted(list) : list));
  const [template, file = '', line] = [...lead.replace(/executing ".*?"/g, '').matchAll(LOCATION)].at(-1) ?? [];
  const { text = '', prefix } = templateAt(chart, file);
  // Helm places a `fail` at the outermost `include`, so its own line is found by its words.
  const context =
    (lead.startsWith('execution') && raiserOf(said, [text, ...textsOf(chart)])) ||
    (line ? guarded(text, Number(line) - 1) : '');
  return {
    reason: isYaml ? `invalid YAML: ${said}` : action.includes('.') ? `${action}: ${said}` : said,
    isDeliberate: lead === '' || lead.startsWith('execution'),
    template,
    context: `${action}\n${context}`,
    prefix,
  };
}

/** The values that a refusal most clearly speaks of. `isFirm` says that it names them by their whole path. */
export function suspectsOf(
  { reason, context, prefix }: Refusal,
  given: Given[],
): { suspects: Given[]; isFirm: boolean } {
  const dotted = (text: string): string[] => text.match(/[\w-]+(\.[\w-]+)*/g) ?? [];
  const [inReason, inContext] = [reason, context].map((text) =>
    dotted(text).map((name) => name.replace(/^Values\./, '')),
  ) as [string[], string[]];
  const read = [...context.matchAll(/\.Values\.([\w.]+)/g)].map(([, path]) => path as string);
  const rank = ({ path, value }: Given): number => {
    const own = (prefix.every((key, index) => path[index] === key) ? path.slice(prefix.length) : path).join('.');
    if (inReason.some((name) => name === own || name === path.join('.') || name.startsWith(`${own}.`))) return 4;
    if (read.some((name) => name === own || name.startsWith(`${own}.`))) return 3;
    if (read.some((name) => own.startsWith(`${name}.`))) return 2;
    const isQuoted = typeof value === 'string' && value.length > 3 && reason.includes(value);
    const isNamed = [...inReason, ...inContext].some((name) => name.split('.').includes(path.at(-1) as string));
    return Number(isQuoted) + Number(isNamed && fingerprint(value) !== 'true') / 2;
  };
  const ranks = given.map(rank);
  const best = ranks.reduce((most, one) => Math.max(most, one), 0);
  return { suspects: given.filter((_, index) => best > 0 && ranks[index] === best), isFirm: best >= 2 };
}

function raiserOf(said: string, texts: string[]): string | undefined {
  const quote = said.slice(0, Math.max(SHORTEST_QUOTE, Math.floor(said.length / 3)));
  const text = texts.find((one) => one.includes(quote));
  return text && guarded(text, text.slice(0, text.indexOf(quote)).split('\n').length - 1);
}

/** A line, with the conditions and assignments just above it. */
function guarded(text: string, index: number): string {
  const lines = text.split('\n').slice(Math.max(0, index - FARTHEST_GUARD), index + 1);
  const start = lines.findLastIndex((line, at) => at < lines.length - 1 && (!GUARD.test(line) || /\bend\b/.test(line)));
  return lines.slice(start + 1).join('\n');
}
