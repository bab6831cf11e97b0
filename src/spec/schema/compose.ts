// The schema of a compose spec: standard Compose plus the platform's `x-` extensions, which it calls tags.

import { composeObject, namedMap, rootFields, serviceFields, volumeFields } from './compose-native.js';
import * as formats from './formats.js';
import {
  anyMap,
  anything,
  boolean,
  each,
  integer,
  list,
  map,
  number,
  object,
  openEnum,
  perCloud,
  type Shape,
  string,
  stringList,
  union,
} from './shape.js';
import {
  account,
  actionHooks,
  byCloud,
  capabilityFields,
  compute,
  efsModes,
  integrationFields,
  job,
  loadBalancers,
  parameters,
  planFields,
  resources,
  storageFields,
} from './shared.js';

const cloudStorage = object({ ...storageFields, disableBackup: boolean });
const storage = byCloud(cloudStorage, { disableBackup: boolean });

const capabilities = object({
  ...capabilityFields,
  processCoreDump: formats.absolutePath,
  stableEgressIP: anything,
  serviceAccountPolicies: perCloud(
    map(list(openEnum('MSK_CONNECT SECRETS_MANAGER LAMBDA SQS CLOUDWATCH WORKLOAD_IDENTITY_IAM_BINDING'))),
  ),
  serverlessConfiguration: object({
    enableAutoStop: boolean,
    minimumNodesInPool: formats.atLeast(0),
    targetPort: formats.port,
    ...each(string, 'imageURL proxyName'),
    ...each(anyMap, 'proxyServiceAccountPolicy proxyStorageConfig portsMappingProxyConfig'),
  }),
  sidecars: map(
    object({
      'imageNameWithTag!': formats.image,
      ports: list(anything),
      ...each(stringList, 'command args'),
      resourceLimits: resources,
      securityContext: object({
        ...each(integer, 'runAsUser runAsGroup'),
        runAsNonRoot: boolean,
        capabilities: object(each(stringList, 'add drop')),
      }),
    }),
  ),
});

const service = composeObject({
  ...serviceFields({ 'x-omnistrate-storage': storage }),
  'x-omnistrate-api-params': parameters,
  'x-omnistrate-actionhooks': actionHooks,
  'x-omnistrate-capabilities': capabilities,
  'x-omnistrate-compute': compute,
  'x-omnistrate-job-config': job,
  'x-omnistrate-mode-internal': boolean,
  'x-omnistrate-proxy-type': string,
  'x-omnistrate-storage': storage,
});

const volume = composeObject({
  ...volumeFields,
  driver: { ...openEnum('sharedFileSystem blob local'), free: true },
  driver_opts: object(
    {
      ...efsModes('efsThroughputMode', 'efsPerformanceMode'),
      efsProvisionedThroughputInMibps: union(number, string),
    },
    { open: true, free: true, lenient: true },
  ),
});

const accountUnder = (model: string): Shape => ({
  ...account,
  deprecated: `\`deployment.${model}\` under \`x-omnistrate-service-plan\``,
});

export const composeShape: Shape = {
  ...composeObject({
    'services!': namedMap(service),
    volumes: namedMap(volume),
    ...rootFields,
    'x-omnistrate-service-plan': object({
      ...planFields,
      deployment: object({
        ...each(account, 'hostedDeployment byoaDeployment'),
        ...each(anyMap, 'onPremDeployment onPremCopilotDeployment'),
      }),
    }),
    'x-omnistrate-load-balancer': loadBalancers,
    'x-omnistrate-image-registry-attributes': map(object({ auth: object(each(string, 'username! password!')) })),
    'x-customer-integrations': object(integrationFields, { lenient: true }),
    'x-internal-integrations': object(
      {
        ...integrationFields,
        multiTenantGpu: object({
          instanceType: string,
          migProfile: formats.migProfile,
          timeSlicingReplicas: formats.atLeast(1),
        }),
      },
      { lenient: true },
    ),
    'x-omnistrate-integrations': {
      ...list(union(openEnum('omnistrateLogging omnistrateMetrics'), anyMap)),
      lenient: true,
      deprecated: '`x-customer-integrations`',
    },
    'x-omnistrate-my-account': accountUnder('hostedDeployment'),
    'x-omnistrate-byoa': accountUnder('byoaDeployment'),
    'x-omnistrate-hosted': perCloud(anyMap),
  }),
  description: 'A Docker Compose file with Omnistrate tags.',
};
