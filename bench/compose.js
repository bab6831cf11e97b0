// Generates a compose spec like the largest public ones: 3,300 lines of anchors, merge keys, scripts and parameters.
import { indent, range } from './specs.js';

function parameter(index, child) {
  const details = [
    'type: String\ndefaultValue: small\noptions:\n  - small\n  - medium\n  - large',
    'type: Float64\ndefaultValue: "10"\nlimits:\n  min: 1\n  max: 100',
    'type: Boolean\ndefaultValue: "false"',
  ][index % 3];
  const dependencyMap = child ? `\nparameterDependencyMap:\n  ${child}: setting${index}` : '';
  return `- key: setting${index}
  description: What setting ${index} does, and when to change it. See the manual for more.
  name: Setting ${index}
  modifiable: true
  required: false
  export: true
${indent(details + dependencyMap, 2)}`;
}

const script = (name, steps) =>
  `#!/bin/bash\nset -euo pipefail\n\n${range(steps)
    .map(
      (step) =>
        `if ! curl -sf "http://\${HOST:-localhost}:$PORT/${name}/${step}"; then\n  echo "Step ${step} failed" >&2\n  exit 1\nfi\n`,
    )
    .join('\n')}`;

function service(index, side) {
  const hook = (type) => `- scope: NODE\n  type: ${type}\n  commandTemplate: |\n${indent(script(type, 4), 4)}`;
  const instanceType = (cloud) => `    - cloudProvider: ${cloud}\n      apiParam: setting0`;
  const child = index % 2 === 0 && `node${index + 1}`;
  return `node${index}:
  <<: *shared
  image: registry.example.com/node:1.${index === 0 ? side : 0}
  x-omnistrate-mode-internal: ${!child}${child ? `\n  depends_on:\n    - ${child}` : ''}
  x-omnistrate-compute:
    instanceTypes:
${indent(['aws', 'gcp', 'azure'].map(instanceType).join('\n'), 2)}
  environment:
${range(40)
  .map((id) => `    - VARIABLE_${id}=${id < 20 ? `$var.setting${id}` : `value-${id}`}`)
  .join('\n')}
  ports: ['6379:6379']
  volumes:
    - source: ./data
      target: /data
      type: bind
      x-omnistrate-storage:
        aws: { instanceStorageType: AWS::EBS_GP3, instanceStorageSizeGi: 30 }
        gcp: { instanceStorageType: GCP::PD_BALANCED, instanceStorageSizeGi: 30 }
  x-omnistrate-actionhooks:
    - <<: *upgrade
      scope: CLUSTER
      type: PRE_UPGRADE
${indent(['HEALTH_CHECK', 'READINESS_CHECK', 'REMOVE'].map(hook).join(''), 4)}  x-omnistrate-api-params:
${indent(
  range(22)
    .map((id) => parameter(id, child))
    .join('\n'),
  4,
)}
`;
}

/** The head changes the image of one service, and a limit in the anchor that all services merge. */
export const largeCompose = (name) => (side) =>
  `version: "3.9"

x-omnistrate-service-plan:
  name: ${name}
  tenancyType: OMNISTRATE_DEDICATED_TENANCY

x-shared: &shared
  deploy:
    resources:
      limits:
        cpus: "${side + 1}"
        memory: 512M

x-upgrade: &upgrade
  commandTemplate: |
${indent(script('upgrade', 30), 4)}
services:
${indent(
  range(8)
    .map((index) => service(index, side))
    .join('\n'),
  2,
)}`;
