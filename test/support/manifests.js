// Small charts for real Helm to render, and what the bundle says of them.
import { local } from './charts.js';
import { cliJson, folder, tool } from './files.js';
import { HELM } from './helm.js';
import { sides } from './specs.js';

export const HELMS = [
  ['Helm 4', HELM],
  ['Helm 3', tool('helm3')],
];

export const chartOf = (templates, values = '', version = '1.0.0') => ({
  'chart/Chart.yaml': `apiVersion: v2\nname: app\nversion: ${version}\n`,
  'chart/values.yaml': values,
  ...Object.fromEntries([templates].flat().map((text, index) => [`chart/templates/${index}.yaml`, `${text}\n`])),
});

export const objectOf = (apiVersion, kind, name, rest = '') =>
  `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata:\n  name: ${name}\n${rest}`;
export const configMap = (data, name = 'config') =>
  objectOf('v1', 'ConfigMap', name, `data:\n${data.replace(/^/gm, '  ')}`);

export const withChart = (spec, chart) => ({ 'spec.yaml': local(spec), ...chart });
export const DIFF = 'diff --base ./base --head ./head --manifests --offline';

export function using(helm) {
  const env = { SCOPEDIFF_HELM: helm };
  return {
    env,
    validate: (spec, chart, more) =>
      cliJson(folder({ ...withChart(spec, chart), ...more }), 'validate --manifests --offline', env),
    diff: (base, head, chart, next = chart) => cliJson(sides(withChart(base, chart), withChart(head, next)), DIFF, env),
  };
}

/** A report's objects as `[when, status kind name, restarts, changes]`. */
export const objectsOf = ({ resources: [{ manifests }] }) =>
  manifests.groups.flatMap(({ when, objects }) =>
    objects.map(({ status, kind, name, restarts, changes }) => [
      when,
      `${status} ${kind} ${name}`,
      restarts,
      changes.map(({ path, before, after }) => [path.join('.'), before, after]),
    ]),
  );

export const ofRule = ({ findings }, id) => findings.filter(({ rule }) => rule === id);
