// Facts about a chart that are found by searching its text, without rendering it.

import { createHash } from 'node:crypto';
import { compareStrings, memoize, unique } from '../../../util/collections.js';
import { type Chart, flattenCharts } from './chart.js';

/** Template functions whose result can differ between two runs. */
const NONDETERMINISTIC_FUNCTION =
  /(?<![\w.$])(rand[A-Z]\w+|gen[A-Z]\w+|uuidv4|now|ago|date\w*|htmlDate\w*|shuffle|htpasswd|bcrypt|encryptAES|keys|values)(?!\w)/;
const API_LITERAL = /"((?:[a-z\d.-]+\/)v\d\w*(?:\/\w+)?)"/g;

/** Returns a digest of a chart's files. */
export const getChartDigest = memoize(({ files }: Chart): string => {
  const hash = createHash('sha256');
  for (const [path, content] of [...files].sort(([a], [b]) => compareStrings(a, b)))
    hash.update(`${path}\0${content.length}\0`).update(content);
  return hash.digest('hex');
});

/** Returns the text of every file of a chart and its subcharts that may reach an object, except CRDs. */
export const getChartTexts = memoize((chart: Chart): string[] =>
  flattenCharts(chart).flatMap(({ files }) =>
    [...files].flatMap(([path, content]) =>
      /^(charts|crds)\/|^values\.schema\.json$|^[^/]*\.md$/.test(path) ? [] : content.toString(),
    ),
  ),
);

export function isNondeterministic(text: string): boolean {
  return text
    .split('{{')
    .some(
      (part, index) => index > 0 && NONDETERMINISTIC_FUNCTION.test(part.split(/\}\}(?![^\n{]*\}\})/, 1)[0] as string),
    );
}

export const isChartNondeterministic = memoize((chart: Chart): boolean =>
  getChartTexts(chart).some(isNondeterministic),
);

export const distinguishesUpgrades = memoize((chart: Chart): boolean =>
  getChartTexts(chart).some((text) => /\.Is(Upgrade|Install)\b/.test(text)),
);

/** Finds the APIs that a chart tests for in `.Capabilities.APIVersions`. */
export const findQueriedApis = memoize((chart: Chart): string[] => {
  const lines = getChartTexts(chart).flatMap((text) => text.split('\n').filter((line) => /apiVersions/i.test(line)));
  return unique(lines.flatMap((line) => [...line.matchAll(API_LITERAL)].map(([, api]) => api as string)));
});

/** Resolves a name such as `app/charts/db/templates/x.yaml` to the template's text and its chart's values path. */
export function findTemplate(chart: Chart, name: string): { text?: string; valuesPath: string[] } {
  const [, subcharts = '', path = ''] = /^[^/]+\/((?:charts\/[^/]+\/)*)(.*)$/.exec(name) ?? [];
  const valuesPath = subcharts.split('/').filter((_, index) => index % 2 === 1);
  const owner = valuesPath.reduce<Chart | undefined>(
    (parent, step) => parent?.dependencies.find(({ key }) => key === step)?.chart,
    chart,
  );
  return { text: owner?.files.get(path)?.toString(), valuesPath };
}
