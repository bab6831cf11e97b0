// Parses a chart's templates: the files that Helm renders, and the named templates that they can include.

import { cached, memoize } from '../../../../util/collections.js';
import { type Chart, withSubcharts } from '../../chart/chart.js';
import { type ParsedTemplate, parseTemplate, TemplateLimitError, type TemplateStatement } from './parser.js';

const MAX_DEPTH = 400;

export function templateTexts({ files }: Chart): [path: string, text: string][] {
  return [...files].flatMap(([path, content]) => (path.startsWith('templates/') ? [[path, content.toString()]] : []));
}

const parseTemplateFiles = memoize((chart: Chart): [string, ParsedTemplate][] =>
  templateTexts(chart).map(([path, text]) => [path, parseTemplate(text)]),
);

/** Returns the files that Helm renders. Files that start with `_`, and library charts, only define templates. */
export function getEntryTemplates(chart: Chart): TemplateStatement[][] {
  return chart.library
    ? []
    : parseTemplateFiles(chart).flatMap(([path, { body }]) => (/\/_[^/]*$/.test(path) ? [] : [body]));
}

export function getTemplateBasePath(chart: Chart): string {
  return `${chart.name}/templates`;
}

/** Returns what `include` can name: each `define` and file of the chart and its subcharts. A name may repeat. */
export const getNamedTemplates = memoize((top: Chart): Map<string, TemplateStatement[][]> => {
  const named = new Map<string, Map<string, TemplateStatement[]>>();
  for (const chart of new Set(withSubcharts(top)))
    for (const [path, { body, defines }] of parseTemplateFiles(chart))
      [[`${chart.name}/${path}`, body] as const, ...defines].forEach(([name, statements], index) => {
        // Many subcharts bundle the same library, whose definitions should count once.
        const origin = [chart.name, chart.version, path, index, chart.files.get(path)?.length].join();
        cached(named, name, () => new Map()).set(origin, statements);
      });
  return new Map([...named].map(([name, bodies]) => [name, [...bodies.values()]]));
});

/** Bounds the time and the stack of a run through templates. */
export interface StepBudget {
  steps: number;
  depth: number;
}

export function spendSteps(budget: StepBudget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new TemplateLimitError();
}

export function runNested<T>(budget: StepBudget, run: () => T): T {
  spendSteps(budget, 1);
  if (++budget.depth > MAX_DEPTH) throw new TemplateLimitError();
  const result = run();
  budget.depth--;
  return result;
}

/** False if the run was cut short. */
export function runWithinBudget(run: () => void): boolean {
  try {
    run();
    return true;
  } catch (error) {
    if (error instanceof TemplateLimitError) return false;
    throw error;
  }
}
