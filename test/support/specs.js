import { folder } from './files.js';

export const CLOUD = '"{{ $sys.deploymentCell.cloudProviderName }}"';
export const REGION = '"{{ $sys.deploymentCell.region }}"';

const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));

/** A Plan with one Helm resource, `App`. The first line of `helm` is line 9. */
export function plan(helm, { parameters = [], service = '', top = '' } = {}) {
  const declared = parameters.map((fields) => `      - { name: Name, description: Text, ${fields} }\n`).join('');
  return `name: Test
services:
  - name: App
    helmChartConfiguration:
      chartName: app
      chartVersion: 1.0.0
      chartRepoName: charts
      chartRepoURL: https://charts.example.com
${indent(helm, 6)}
${declared && `    apiParameters:\n${declared}`}${service && `${indent(service, 4)}\n`}${top}`;
}

/** The first line of `text` is line 10. */
export const withValues = (text, options) => plan(`chartValues:\n${indent(text, 2)}`, options);

/** One layer a line, in flow style. Layer n is on line 9 + n. */
export const withLayers = (layers, options) =>
  plan(`layeredChartValues:\n${layers.map((layer) => `  - { ${layer} }`).join('\n')}`, options);

export const on = (cloud, values) => `scope: { ${CLOUD}: ${cloud} }, values: { ${values} }`;
export const at = (region, values) => `scope: { ${REGION}: ${region} }, values: { ${values} }`;
export const when = (key, value, values) => `scope: { "{{ $var.${key} }}": "${value}" }, values: { ${values} }`;
export const always = (values) => `values: { ${values} }`;
export const fromFile = (path, url = 'https://github.com/acme/app.git', git = 'reference: refs/heads/main') =>
  `valuesFile: { path: "${path}", gitConfiguration: { repositoryUrl: "${url}", ${git} } }`;

export const asFiles = (spec) => (typeof spec === 'string' || Buffer.isBuffer(spec) ? { 'spec.yaml': spec } : spec);

export function sides(base, head) {
  const under = (side, spec) => Object.entries(asFiles(spec)).map(([name, text]) => [`${side}/${name}`, text]);
  return folder(
    Object.fromEntries([['base/.keep', ''], ['head/.keep', ''], ...under('base', base), ...under('head', head)]),
  );
}

/** Findings as `severity rule line`, without notices. */
export const brief = (findings) =>
  findings
    .filter(({ severity }) => severity !== 'notice')
    .map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);

/** A resource's changes as `[when, kind, path, before, after]`. */
export const changesOf = ({ groups }) =>
  groups.flatMap(({ when, changes }) =>
    changes.map(({ kind, path, before, after }) => [when, kind, path.join('.'), before, after]),
  );

export const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const toggles = (count) => ({
  parameters: many(count, (index) => `key: t${index}, type: Boolean, defaultValue: "false"`),
});

export const inService = (service, options) => plan('', { service, ...options });
export const parameter = (fields) => plan('', { parameters: [fields] });
export const compose = (service, top = '') =>
  `services:\n  web:\n    image: nginx\n    x-omnistrate-mode-internal: false\n    ${service}\n${top}`;
export const layered = (layer, options) => withLayers([always('base: 1'), layer], options);
