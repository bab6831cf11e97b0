// What can be told of a chart from its text, without rendering it.

import { createHash } from 'node:crypto';
import { byText, memoize, unique } from '../../../util/collections.js';
import { type Chart, withSubcharts } from '../chart/chart.js';

/** Functions whose result can differ between two runs. */
const VARYING =
  /(?<![\w.$])(rand[A-Z]\w+|gen[A-Z]\w+|uuidv4|now|ago|date\w*|htmlDate\w*|shuffle|htpasswd|bcrypt|encryptAES|keys|values)(?!\w)/;
const API_LITERAL = /"((?:[a-z\d.-]+\/)v\d\w*(?:\/\w+)?)"/g;

/** Equal for two charts with the same files. */
export const digestOf = memoize(({ files }: Chart): string => {
  const hash = createHash('sha256');
  for (const [path, content] of [...files].sort(([a], [b]) => byText(a, b)))
    hash.update(`${path}\0${content.length}\0`).update(content);
  return hash.digest('hex');
});

/** Every text of a chart and its subcharts that may reach an object, CRDs aside. */
export const textsOf = memoize((chart: Chart): string[] =>
  withSubcharts(chart).flatMap(({ files }) =>
    [...files].flatMap(([path, content]) =>
      /^(charts|crds)\/|^values\.schema\.json$|^[^/]*\.md$/.test(path) ? [] : content.toString(),
    ),
  ),
);

export function mayVary(text: string): boolean {
  return text
    .split('{{')
    .some((part, index) => index > 0 && VARYING.test(part.split(/\}\}(?![^\n{]*\}\})/, 1)[0] as string));
}

export const chartMayVary = memoize((chart: Chart): boolean => textsOf(chart).some(mayVary));

export const tellsUpgrades = memoize((chart: Chart): boolean =>
  textsOf(chart).some((text) => /\.Is(Upgrade|Install)\b/.test(text)),
);

/** The APIs that a chart asks the cluster about. */
export const apisAskedBy = memoize((chart: Chart): string[] => {
  const lines = textsOf(chart).flatMap((text) => text.split('\n').filter((line) => /apiVersions/i.test(line)));
  return unique(lines.flatMap((line) => [...line.matchAll(API_LITERAL)].map(([, api]) => api as string)));
});

/** The text of a template that Helm names, as in `app/charts/db/templates/x.yaml`, and where its chart's values are. */
export function templateAt(chart: Chart, name: string): { text?: string; prefix: string[] } {
  const [, subcharts = '', path = ''] = /^[^/]+\/((?:charts\/[^/]+\/)*)(.*)$/.exec(name) ?? [];
  const prefix = subcharts.split('/').filter((_, index) => index % 2 === 1);
  const owner = prefix.reduce<Chart | undefined>(
    (parent, step) => parent?.dependencies.find(({ key }) => key === step)?.chart,
    chart,
  );
  return { text: owner?.files.get(path)?.toString(), prefix };
}
