// Parses a chart's templates: the files that Helm renders, and the named templates that they can include.

import { cached, memoize } from '../../../../util/collections.js';
import { type Chart, flattenCharts } from '../../chart/chart.js';
import { type ParsedTemplate, parseTemplate, type Statement } from './parser.js';

export function listTemplateFiles({ files }: Chart): [path: string, text: string][] {
  return [...files].flatMap(([path, content]) => (path.startsWith('templates/') ? [[path, content.toString()]] : []));
}

const parseTemplateFiles = memoize((chart: Chart): [string, ParsedTemplate][] =>
  listTemplateFiles(chart).map(([path, text]) => [path, parseTemplate(text)]),
);

/** Returns the files that Helm renders. Files that start with `_`, and library charts, only define templates. */
export function getEntryTemplates(chart: Chart): Statement[][] {
  return chart.library
    ? []
    : parseTemplateFiles(chart).flatMap(([path, { body }]) => (/\/_[^/]*$/.test(path) ? [] : [body]));
}

export function getTemplateBasePath(chart: Chart): string {
  return `${chart.name}/templates`;
}

/** Returns what `include` can name: each `define` and file of the chart and its subcharts. A name may repeat. */
export const getNamedTemplates = memoize((top: Chart): Map<string, Statement[][]> => {
  const named = new Map<string, Map<string, Statement[]>>();
  for (const chart of new Set(flattenCharts(top)))
    for (const [path, { body, defines }] of parseTemplateFiles(chart))
      [[`${chart.name}/${path}`, body] as const, ...defines].forEach(([name, statements], index) => {
        // Many subcharts bundle the same library, whose definitions should count once.
        const origin = [chart.name, chart.version, path, index, chart.files.get(path)?.length].join();
        cached(named, name, () => new Map()).set(origin, statements);
      });
  return new Map([...named].map(([name, bodies]) => [name, [...bodies.values()]]));
});
