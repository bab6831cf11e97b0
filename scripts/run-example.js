// Puts a rule's example into a whole spec and reviews it. `core` is the source for the tests and its build for the docs.

const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));
const service = (text) =>
  `name: Example\nservices:\n  - name: Database\n    image: postgres\n  - name: App\n${indent(text, 4)}\n`;
const REPLICAS =
  'apiParameters:\n  - { key: replicas, name: Replicas, description: How many, type: Float64, defaultValue: "3" }';
const localChart = (text) => service(`${REPLICAS}\nhelmChartConfiguration:\n${indent(text, 2)}`);
const helm = (text) =>
  localChart(
    `chartName: app\nchartVersion: 1.0.0\nchartRepoName: acme\nchartRepoURL: https://charts.example.com\n${text}`,
  );
const compose = (text) => `services:\n  web:\n    image: nginx\n    x-omnistrate-mode-internal: false\n${text}\n`;

/** For each context of an example, how it is described and the files that hold it. */
export const CONTEXTS = {
  file: ['As a whole file', (text) => text],
  'plan top': ['At the top of a Plan', (text) => `${service('image: app')}${text}\n`],
  service: ['In a service', service],
  parameter: [
    'In a parameter',
    (text) => service(`apiParameters:\n  - key: size\n    name: Size\n    description: How big\n${indent(text, 4)}`),
  ],
  helm: ['In `helmChartConfiguration`', helm],
  chart: ['In `helmChartConfiguration`, with `--charts`', localChart],
  manifests: [
    'In `helmChartConfiguration`, with `--manifests`',
    (text) => localChart(`artifactRelativePath: chart\n${text}`),
  ],
  values: ['In `chartValues`', (text) => helm(`chartValues:\n${indent(text, 2)}`)],
  'compose top': ['At the top of a compose spec', compose],
  'compose service': ['In a compose service', (text) => compose(indent(text, 4))],
  settings: ['In `.scopediff.yaml`', () => service('image: app')],
  'proposed settings': ['In `.scopediff.yaml`, with the Action', () => service('image: app')],
};

/** The findings with the mistake, and those with the mend or, for a change, with no change. */
export async function runExample(example, core, helm) {
  const treeOf = (sign) => {
    const text = example.diff
      .split('\n')
      .filter((line) => line[0] === ' ' || line[0] === sign)
      .map((line) => line.slice(1))
      .join('\n');
    const settings = example.in.endsWith('settings') ? { '.scopediff.yaml': text } : {};
    return core.memoryTree({ ...example.files, ...settings, 'spec.yaml': CONTEXTS[example.in][1](text) });
  };
  const findingsOf = async (head, base, paths) => {
    const home = () => ({ urls: ['https://github.com/acme/app'], branches: ['main'] });
    const access = {
      offline: true,
      server: 'https://github.com',
      allowOrigins: [],
      credentials: [],
      personal: true,
      home,
    };
    const inherited = example.in === 'proposed settings';
    const { problems, settings: own } = core.readSettingsFile(inherited ? base : head);
    const proposed = inherited ? core.combineSettings(core.readSettingsFile(head).settings) : undefined;
    const settings = core.combineSettings(own, {
      charts: example.in === 'chart',
      manifests: example.in === 'manifests',
    });
    return (await core.review({ head, base, paths, settings, proposed, access, problems, helm })).report.findings;
  };
  const [minus, plus] = [treeOf('-'), treeOf('+')];
  if (example.change) return { bad: await findingsOf(plus, minus), good: await findingsOf(plus, plus) };
  return { bad: await findingsOf(minus, undefined, example.paths), good: await findingsOf(plus) };
}
