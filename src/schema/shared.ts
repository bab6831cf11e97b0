// The parts that Plan specs and compose tags have in common.
import {
  anyMap,
  anything,
  described,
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
  text,
  textMap,
  textSet,
  texts,
  wording,
} from './shape.js';

const PARAMETER_TYPES =
  'boolean int int32 int64 uint uint32 uint64 float32 float64 string bytes json any resource password secret'.split(
    ' ',
  );
const capitalised = PARAMETER_TYPES.map((type) => type.replace(/^./, (first) => first.toUpperCase()));

export const tabIndex: Shape = { ...integer, wording: true };

export const parameters = described(
  'Inputs that customers give. Use one as `$var.<key>`.',
  listBy(
    'key',
    object({
      'key!': text,
      ...each(wording, 'name description'),
      ...each(text, 'regex dependentResourceKey'),
      type: oneOf([...capitalised, ...PARAMETER_TYPES].join(' ')),
      defaultValue: described('Always a string, so quote numbers and booleans.', text),
      ...each(flag, 'required modifiable export'),
      options: texts,
      labeledOptions: described('From label to value.', textMap),
      limits: object(each(integer, 'min max minLength maxLength')),
      parameterDependencyMap: described('From the name of a dependency to the key of its parameter.', textMap),
      scope: object({ cloudProviders: { ...list(known('aws gcp azure oci nebius')), spelling: 'set' } }),
      tabIndex,
    }),
  ),
);

export const actionHooks = listBy(
  'scope type',
  object({
    scope: oneOf('CLUSTER NODE'),
    type: oneOf(`INIT ADD REMOVE PROMOTE DEMOTE PRE_START POST_START PRE_STOP POST_STOP PRE_UPGRADE POST_UPGRADE
      HEALTH_CHECK READINESS_CHECK STARTUP_CHECK VALIDATE PRE_INSTALL POST_INSTALL BACKUP`),
    ...each(text, 'commandTemplate image'),
    command: texts,
    inPod: flag,
  }),
);

export const accountFields = {
  ...each(
    text,
    `awsAccountId awsBootstrapRoleAccountArn gcpProjectId gcpProjectNumber gcpServiceAccountEmail azureSubscriptionId
  azureTenantId ociTenancyId ociDomainId nebiusTenantId cluster_name`,
  ),
  description: wording,
};
export const account = perCloud(object(accountFields));

const rootVolume: Shape = { ...integer, range: [10, 16384] };
const resources = object(each(quantity, 'cpu memory'));
const instanceType = object({
  ...each(text, 'name apiParam platform'),
  cloudProvider: oneOf('aws gcp azure oci nebius byoc-onprem generic private all'),
  configurationOverrides: object({
    ...each(text, 'gpuClusterID instanceLifecycleType migProfile osFamily rootVolumeSizeGiAPIParam'),
    ...each(integer, 'rootVolumeSizeGi timeSlicingReplicas'),
    acceleratorConfiguration: object({ type: text, count: integer }),
    ephemeralStorageLocalSsdConfig: object(each(integer, 'dataCacheCount localSsdCount')),
    localNvmeSsdBlockConfig: object({ localSsdCount: integer }),
    warmPoolConfiguration: object({ minimumNodesInPool: integer }),
    labels: textMap,
    taints: list(object(each(text, 'key value effect'))),
  }),
});

export const compute = object({
  instanceTypes: perCloud(listBy('cloudProvider', instanceType)),
  replicaCount: integer,
  rootVolumeSizeGi: rootVolume,
  ...each(resources, 'limits reservations'),
  ...each(
    text,
    `cpuArchitecture replicaCountAPIParam autoscalingMinReplicasAPIParam autoscalingMaxReplicasAPIParam
    resourceLimitCPUAPIParam resourceLimitMemoryAPIParam resourceRequestCPUAPIParam resourceRequestMemoryAPIParam`,
  ),
});

export const capabilityFields = {
  ...each(
    flag,
    'enableMultiZone enableCustomZone enableEndpointPerReplica enableClusterLoadBalancer enableNodeLoadBalancer enableStableEgressIP',
  ),
  networkType: text,
  httpReverseProxy: object({ targetPort: integer }),
  nodeWarmPool: object({ minFreeNodes: integer }),
  customDNS: object({
    name: text,
    targetPort: integer,
    targetKubernetesService: object({ targetName: text, targetPort: integer }),
  }),
  backupConfiguration: object({
    ...each(integer, 'backupPeriodInHours backupRetentionInDays'),
    snapshotBeforeDeletion: flag,
  }),
  autoscaling: object({
    ...each(either(integer, text), 'minReplicas maxReplicas'),
    ...each(
      integer,
      'idleMinutesBeforeScalingDown idleThreshold overUtilizedMinutesBeforeScalingUp overUtilizedThreshold',
    ),
    policyType: text,
    scalingMetric: object(each(text, 'metricEndpoint metricName metricLabelName metricLabelValue')),
  }),
};

export const storageFields = {
  instanceStorageType: known(`AWS::EBS_GP2 AWS::EBS_GP3 AWS::EBS_IO1 AWS::EBS_IO2 GCP::PD_BALANCED GCP::PD_SSD
    GCP::PD_STANDARD AZURE::STANDARD_SSD AZURE::STANDARD_HDD AZURE::PREMIUM_SSD AZURE::PREMIUM_SSD_V2`),
  clusterStorageType: known('AWS::EFS AWS::S3 GCP::GCS GCP::FILESTORE AZURE::FILE_STORAGE'),
  ...each(number, 'instanceStorageSizeGi instanceStorageIOPS instanceStorageThroughputMiBps'),
  ...each(
    text,
    `storageResourceName clusterStorageTypeAPIParam instanceStorageTypeAPIParam instanceStorageSizeGiAPIParam
    instanceStorageIOPSAPIParam instanceStorageThroughputAPIParam`,
  ),
};

export const job = object({
  ...each(integer, 'backoffLimit activeDeadlineSeconds'),
  scheduleConfig: object(each(text, 'cronExpression simpleInterval timezone')),
});

const port: Shape = { ...integer, range: [1, 65535] };

export const loadBalancers = object({
  https: listBy(
    'name',
    object({
      'name!': text,
      description: wording,
      enableCustomDNS: flag,
      'paths!': list(
        object({ ...each(text, 'associatedResourceKey! path! targetKubernetesServiceName'), 'backendPort!': port }),
      ),
    }),
  ),
  tcp: listBy(
    'name',
    object({
      'name!': text,
      description: wording,
      'ports!': list(object({ 'associatedResourceKeys!': textSet, ...each(port, 'backendPort! ingressPort!') })),
    }),
  ),
});

const panel = object({
  ...each(wording, 'title! description'),
  unit: text,
  'type!': oneOf('timeseries stat gauge table'),
  ...each(number, 'min max'),
  'targets!': list(object({ ...each(text, 'ref expr legend'), axis: oneOf('left right') })),
  thresholds: list(object({ 'color!': text, 'value!': number })),
  tags: texts,
});
const series = object({
  aggregationFunction: oneOf('sum min max avg'),
  groupByLabels: texts,
  labelFilters: map(anything),
});
const dashboard = object({
  title: wording,
  'sections!': list(object({ ...each(wording, 'title! description'), 'panels!': list(panel) })),
});
const exporterFields = {
  provider: known('native newRelic signoz datadog'),
  endpoint: text,
  secretLocators: perCloud(textMap),
};
const metrics = object(
  {
    ...exporterFields,
    prometheusEndpoint: text,
    serviceComponentsConfiguration: map(object({ prometheusEndpoint: text })),
    additionalMetrics: map(object({ prometheusEndpoint: text, metrics: map(map(series)), dashboards: map(dashboard) })),
    scrapeTargets: list(
      object({
        name: text,
        ...each(textMap, 'podSelector serviceSelector'),
        endpoint: object({ ...each(text, 'portName path scheme'), portNumber: integer, params: anyMap }),
      }),
    ),
  },
  { open: true },
);

export const integrationFields = {
  logs: either(object(exporterFields, { open: true }), text),
  metrics,
  licensing: either(object({ licenseExpirationInDays: integer, productPlanUniqueIdentifier: text }), text),
};

const integrations = object(integrationFields, { open: true });

/** What a Plan spec has at its root, and a compose spec under `x-omnistrate-service-plan`. */
export const planFields = {
  name: text,
  tenancyType: { ...oneOf('OMNISTRATE_DEDICATED_TENANCY OMNISTRATE_MULTI_TENANCY CUSTOM_TENANCY'), lenient: true },
  features: object(
    {
      ...each(integrations, 'CUSTOMER INTERNAL'),
      CUSTOM_NETWORKS: anyMap,
      CUSTOM_DEPLOYMENT_CELL_PLACEMENT: object({ maximumDeploymentsPerCell: integer }),
      CUSTOM_TERRAFORM_POLICY: object({
        policies: perCloud(textMap),
        permissions: perCloud(map(textSet)),
        roles: perCloud(map(list(anyMap))),
      }),
    },
    { open: true, lenient: true },
  ),
  pricing: listBy(
    'dimension',
    object({
      dimension: known('cpu memory storage replica deploymentCell'),
      ...each(text, 'unit timeUnit'),
      price: number,
    }),
  ),
  metering: object(each(text, 's3BucketArn s3BucketRegion gcsBucketName')),
  customMetering: object({ 'metrics!': listBy('name', object(each(text, 'name! aggregationFunction!'))) }),
  billingProductID: text,
  billingProviders: listBy(
    'name',
    object({
      ...each(text, 'name! externalProductID'),
      ...each(flag, 'isDefault enablePaywall disableInvoiceGeneration'),
    }),
  ),
  maxNumberOfInstancesAllowed: integer,
  ...each(flag, 'enableDeletionProtection validPaymentMethodRequired'),
};
