// Generates specs of any size for the benchmark. `side` is 0 for the base and 1 for the head.

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const indent = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));

/** Generates `count` values in maps of ten. The first `changed` of them differ between the base and the head. */
export function values(count, changed = 0, side = 0) {
  const leaf = (index) => `  key${index % 10}: ${index % 3 ? `value-${index}` : index}${index < changed ? side : ''}`;
  return range(count)
    .map((index) => (index % 10 ? '' : `section${index / 10}:\n`) + leaf(index))
    .join('\n');
}

function layer(scope, text) {
  return `${scope ? `- scope:\n    ${scope}\n  ` : '- '}values:\n${indent(text, 4)}`;
}

function service(name, layers, parameters = []) {
  const declared = parameters.map(
    (key) =>
      `  - key: ${key}\n    name: ${key}\n    description: A toggle\n    type: Boolean\n    defaultValue: "false"\n`,
  );
  const chart = `chartName: app\nchartVersion: 1.0.0\nchartRepoName: acme\nchartRepoURL: https://charts.example.com\nlayeredChartValues:\n${indent(layers.join('\n'), 2)}`;
  return `- name: ${name}\n${indent(`${declared.length > 0 ? `apiParameters:\n${declared.join('')}` : ''}helmChartConfiguration:\n${indent(chart, 2)}`, 2)}\n`;
}

const plan = (services, name = 'Bench') => `name: ${name}\nservices:\n${indent(services.join(''), 2)}`;
const cloudLayer = (cloud) =>
  layer(`"{{ $sys.deploymentCell.cloudProviderName }}": ${cloud}`, `storage:\n  class: ${cloud}-disk`);

export const planWithValues =
  (count, changed = 3, name = 'Bench') =>
  (side) =>
    plan([service('App', [layer('', values(count, changed, side)), ...['aws', 'gcp', 'azure'].map(cloudLayer)])], name);

export const planWithResources = (count) => (side) =>
  plan(range(count).map((index) => service(`App${index}`, [layer('', values(20, 1, side))])));

/** Each customer gets a layer, and all the layers set the same paths. */
export const planWithLayers = (count) => (side) =>
  plan([
    service('App', [
      layer('', values(20, 1, side)),
      ...range(count).map((index) => layer(`"{{ $sys.tenant.orgId }}": org-${index}`, values(3, 3, index + 2))),
    ]),
  ]);

export const planWithToggles = (count) => (side) => {
  const keys = range(count).map((index) => `toggle${index}`);
  return plan([
    service(
      'App',
      [layer('', `replicas: ${side}`), ...keys.map((key) => layer(`"{{ $var.${key} }}": "true"`, `replicas: ${key}`))],
      keys,
    ),
  ]);
};

export const REGIONS =
  `us-east-1 us-east-2 us-west-1 us-west-2 eu-west-1 eu-west-2 eu-west-3 eu-north-1 eu-south-1 eu-central-1
  ap-south-1 ap-east-1 ap-northeast-1 ap-northeast-2 ap-southeast-1 ap-southeast-2 ca-central-1 sa-east-1 me-south-1 af-south-1
  us-central1 us-east1 us-east4 us-west1 us-west2 europe-west1 europe-west2 europe-west3 europe-west4 europe-north1
  asia-east1 asia-south1 asia-northeast1 asia-southeast1 southamerica-east1 eastus eastus2 westus westus2 centralus
  westeurope northeurope uksouth francecentral swedencentral japaneast koreacentral centralindia brazilsouth uaenorth`.split(
    /\s+/,
  );
/** With `sets`, the regions share that many sets of values. */
export const regionValues = (index, sets = REGIONS.length) => `section0:\n  key5: ${REGIONS[index % sets]}`;
export const planWithRegions = (sets) => (side) =>
  plan([
    service('App', [
      layer('', values(200, 3, side)),
      ...REGIONS.map((region, index) =>
        layer(`"{{ $sys.deploymentCell.region }}": ${region}`, regionValues(index, sets)),
      ),
    ]),
  ]);

/** The chart is next to the spec, and an unlisted region gets the first set of values. */
export const planWithLocalChart = (sets) => (side) =>
  planWithRegions(sets)(side)
    .replace(/chartName:.*?example\.com/s, 'artifactRelativePath: chart')
    .replace('key5: value-5', `key5: ${REGIONS[0]}`);

/** These are ten typical policies. Half of them read the path that all the toggles set. */
export const POLICIES = `policies:\n${[
  'has(values.replicas)',
  'string(values.replicas) != "none"',
  'oldValues == null || type(values.replicas) == type(oldValues.replicas)',
  'values.find("**.replicas").all(count, count != "many")',
  'scope.cloud != "aws" || values.?replicas.orValue(1) != 99',
  'values.find("**.image.tag").all(tag, tag != "latest")',
  'quantity(values.?memory.orValue("1Gi")) <= quantity("8Gi")',
  'semver(values.?version.orValue("1.2.3")).major() >= 1',
  'service.apiParameters.all(key, has(service.apiParameters[key].description))',
  '!service.?image.orValue("").endsWith(":latest")',
]
  .map((assert, index) => `  - { id: p${index}, assert: '${assert}' }\n`)
  .join('')}`;
