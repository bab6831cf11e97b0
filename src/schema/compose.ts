import {
  anyMap,
  anything,
  each,
  either,
  flag,
  integer,
  known,
  list,
  listBy,
  map,
  number,
  object,
  oneOf,
  perCloud,
  quantity,
  type Shape,
  scalar,
  text,
  textSet,
  texts,
} from './shape.js';
import {
  account,
  actionHooks,
  capabilityFields,
  compute,
  integrationFields,
  job,
  loadBalancers,
  parameters,
  planFields,
  storageFields,
} from './shared.js';

/** Compose's own keys, which the vendor's CLI checks against the Compose schema before it uploads anything. */
const native = (fields: Record<string, Shape>): Shape => object(fields, { exactCase: true, extensions: true });
const ignored = (shape: Shape, instead: string): Shape => ({ ...shape, ignored: instead });

const spelt = (spelling: Shape['spelling'], shape: Shape): Shape => ({ ...shape, spelling });

const textOrList = either(text, texts);
const pairs: Shape = { ...either(map(scalar), texts), spelling: 'pairs' };
// Compose reads "true" and "5" in quotes as it reads them bare.
const nativeFlag = either(flag, text);
const nativeInteger = either(integer, text);

const cloudStorage = object({ ...storageFields, disableBackup: flag });
const storage = object(
  { ...each(cloudStorage, 'aws gcp azure oci nebius'), disableBackup: flag },
  { open: true, per: 'cloud' },
);

const resourceBounds = native({
  ...each(quantity, 'cpus memory pids'),
  ...each(list(anything), 'devices generic_resources'),
});
const mountedFile = either(text, native({ ...each(text, 'source target uid gid'), mode: quantity }));

const capabilities = object({
  ...capabilityFields,
  processCoreDump: text,
  stableEgressIP: anything,
  serviceAccountPolicies: perCloud(
    map(list(known('MSK_CONNECT SECRETS_MANAGER LAMBDA SQS WORKLOAD_IDENTITY_IAM_BINDING'))),
  ),
  serverlessConfiguration: object({
    enableAutoStop: flag,
    ...each(integer, 'minimumNodesInPool targetPort'),
    ...each(text, 'imageURL proxyName'),
    ...each(anyMap, 'proxyServiceAccountPolicy proxyStorageConfig portsMappingProxyConfig'),
  }),
  sidecars: map(
    object({
      'imageNameWithTag!': text,
      ...each(texts, 'command args'),
      resourceLimits: object(each(quantity, 'cpu memory')),
      securityContext: object({
        ...each(integer, 'runAsUser runAsGroup'),
        runAsNonRoot: flag,
        capabilities: object(each(texts, 'add drop')),
      }),
    }),
  ),
});

const service = native({
  ...each(text, 'image platform restart working_dir user'),
  ...each(spelt('words', textOrList), 'command entrypoint'),
  ...each(textSet, 'cap_add cap_drop'),
  ...each(pairs, 'environment labels'),
  ...each(spelt('mounts', listBy('target', mountedFile)), 'configs secrets'),
  build: spelt('build', either(text, anyMap)),
  privileged: nativeFlag,
  env_file: either(text, list(either(text, native({ ...each(text, 'path! format'), required: nativeFlag })))),
  expose: spelt('set', list(quantity)),
  ports: spelt(
    'ports',
    list(
      either(
        quantity,
        native({
          ...each(nativeInteger, 'target published'),
          ...each(text, 'host_ip protocol mode name app_protocol'),
        }),
      ),
    ),
  ),
  volumes: spelt(
    'volumes',
    listBy(
      'target',
      either(
        text,
        native({
          ...each(text, 'type! source target consistency'),
          ...each(anyMap, 'bind volume tmpfs image'),
          read_only: ignored(nativeFlag, 'volumes are always writable'),
          'x-omnistrate-storage': storage,
        }),
      ),
    ),
  ),
  depends_on: spelt(
    'dependencies',
    either(
      texts,
      map(
        native({
          condition: oneOf('service_started service_healthy service_completed_successfully'),
          ...each(nativeFlag, 'restart required'),
        }),
      ),
    ),
  ),
  deploy: native({
    resources: native(each(resourceBounds, 'limits reservations')),
    ...each(anything, 'mode replicas labels placement endpoint_mode restart_policy update_config rollback_config'),
  }),
  ulimits: map(either(nativeInteger, native(each(nativeInteger, 'soft! hard!')))),
  init: ignored(nativeFlag, 'use a `CLUSTER` `INIT` action hook'),
  healthcheck: ignored(anyMap, 'use a `NODE` `HEALTH_CHECK` action hook'),
  logging: ignored(anyMap, 'use `logs` under `x-customer-integrations`'),
  ...each(ignored(text, 'the platform manages DNS names'), 'container_name hostname'),
  networks: ignored(either(texts, anyMap), 'the platform sets up the network'),
  tmpfs: ignored(textOrList, '`/tmp` is mounted for you'),
  sysctls: ignored(pairs, 'the platform sets its own'),
  // The rest of the Compose specification, on which the vendor is silent.
  ...each(
    anything,
    `annotations attach blkio_config cgroup cgroup_parent cpu_count cpu_percent cpu_period cpu_quota cpu_rt_period
    cpu_rt_runtime cpu_shares cpus cpuset credential_spec develop device_cgroup_rules devices dns dns_opt dns_search
    domainname extends external_links extra_hosts gpus group_add ipc isolation label_file links mac_address mem_limit
    mem_reservation mem_swappiness memswap_limit models network_mode oom_kill_disable oom_score_adj pid pids_limit
    post_start pre_stop profiles provider pull_policy read_only runtime scale security_opt shm_size stdin_open
    stop_grace_period stop_signal storage_opt tty use_api_socket userns_mode uts volumes_from`,
  ),
  'x-omnistrate-api-params': parameters,
  'x-omnistrate-actionhooks': actionHooks,
  'x-omnistrate-capabilities': capabilities,
  'x-omnistrate-compute': compute,
  'x-omnistrate-job-config': job,
  'x-omnistrate-mode-internal': flag,
  'x-omnistrate-proxy-type': text,
  'x-omnistrate-storage': storage,
});

const volume = native({
  ...each(text, 'name driver'),
  ...each(anything, 'external labels'),
  driver_opts: object(
    {
      efsThroughputMode: known('provisioned bursting elastic'),
      efsPerformanceMode: known('generalPurpose maxIO'),
      efsProvisionedThroughputInMibps: either(number, text),
    },
    { open: true, lenient: true },
  ),
});

const accountUnder = (model: string): Shape => ({
  ...account,
  deprecated: `\`deployment.${model}\` under \`x-omnistrate-service-plan\``,
});

export const composeShape: Shape = {
  ...native({
    'services!': map(service),
    version: { ...quantity, wording: true },
    name: text,
    include: list(anything),
    volumes: map(volume),
    ...each(map(anyMap), 'configs models'),
    secrets: map(
      object({ ...each(anything, 'file name environment external'), content: { secret: true } }, { open: true }),
    ),
    networks: ignored(anyMap, 'the platform sets up the network'),
    'x-omnistrate-service-plan': object({
      ...planFields,
      deployment: object({
        ...each(account, 'hostedDeployment byoaDeployment'),
        ...each(anyMap, 'onPremDeployment onPremCopilotDeployment'),
      }),
    }),
    'x-omnistrate-load-balancer': loadBalancers,
    'x-omnistrate-image-registry-attributes': map(object({ auth: object(each(text, 'username password')) })),
    'x-customer-integrations': object(integrationFields, { lenient: true }),
    'x-internal-integrations': object(
      {
        ...integrationFields,
        multiTenantGpu: object({ ...each(text, 'instanceType migProfile'), timeSlicingReplicas: integer }),
      },
      { lenient: true },
    ),
    'x-omnistrate-integrations': {
      ...list(either(known('omnistrateLogging omnistrateMetrics'), anyMap)),
      lenient: true,
      deprecated: '`x-customer-integrations`',
    },
    'x-omnistrate-my-account': accountUnder('hostedDeployment'),
    'x-omnistrate-byoa': accountUnder('byoaDeployment'),
    'x-omnistrate-hosted': perCloud(anyMap),
  }),
  description: 'A Docker Compose file with Omnistrate tags.',
};
