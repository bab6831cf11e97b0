// The templates that Helm runs for a chart, and those that they can call.

import { cached, memoize } from '../../../../util/collections.js';
import { type Chart, withSubcharts } from '../../chart/chart.js';
import { type ParsedTemplate, parseTemplate, type Statement, TooIntricate } from './syntax.js';

const DEEPEST_RUN = 400;

export function templateTexts({ files }: Chart): [path: string, text: string][] {
  return [...files].flatMap(([path, content]) => (path.startsWith('templates/') ? [[path, content.toString()]] : []));
}

const parsedFiles = memoize((chart: Chart): [string, ParsedTemplate][] =>
  templateTexts(chart).map(([path, text]) => [path, parseTemplate(text)]),
);

/** A file whose name starts with `_` only defines templates, and so does all of a library. */
export function entriesOf(chart: Chart): Statement[][] {
  return chart.library ? [] : parsedFiles(chart).flatMap(([path, { body }]) => (/\/_[^/]*$/.test(path) ? [] : [body]));
}

export function basePathOf(chart: Chart): string {
  return `${chart.name}/templates`;
}

/** What `include` can name: each `define` of any chart in the tree, and each file. A name may be defined many times. */
export const namedTemplates = memoize((top: Chart): Map<string, Statement[][]> => {
  const named = new Map<string, Map<string, Statement[]>>();
  for (const chart of new Set(withSubcharts(top)))
    for (const [path, { body, defines }] of parsedFiles(chart))
      [[`${chart.name}/${path}`, body] as const, ...defines].forEach(([name, statements], index) => {
        // Many subcharts bring the same library.
        const origin = [chart.name, chart.version, path, index, chart.files.get(path)?.length].join();
        cached(named, name, () => new Map()).set(origin, statements);
      });
  return new Map([...named].map(([name, bodies]) => [name, [...bodies.values()]]));
});

/** Bounds the time and the stack of a run through templates. */
export interface Budget {
  steps: number;
  depth: number;
}

export function spend(budget: Budget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new TooIntricate();
}

export function deeper<T>(budget: Budget, run: () => T): T {
  spend(budget, 1);
  if (++budget.depth > DEEPEST_RUN) throw new TooIntricate();
  const result = run();
  budget.depth--;
  return result;
}

/** False if the run was cut short. */
export function finishes(run: () => void): boolean {
  try {
    run();
    return true;
  } catch (error) {
    if (error instanceof TooIntricate) return false;
    throw error;
  }
}
