// The schema of a Plan spec or an on-prem installer spec.

import * as formats from './formats.js';
import {
  anyMap,
  anything,
  described,
  displayText,
  each,
  flag,
  integer,
  lenientEnum,
  list,
  listBy,
  map,
  number,
  object,
  oneOf,
  openEnum,
  perCloud,
  type Shape,
  stringSet,
  text,
  textMap,
  texts,
} from './shape.js';
import {
  account,
  accountFields,
  actionHooks,
  byCloud,
  capabilityFields,
  compute,
  efsModes,
  job,
  loadBalancers,
  parameters,
  planFields,
  storageFields,
  tabIndex,
} from './shared.js';

const git = object({
  'repositoryUrl!': formats.gitUrl,
  reference: described('`refs/heads/<branch>` or `refs/tags/<tag>`.', text),
  commitSHA: formats.commit,
  ...each(text, 'userName accessToken'),
});
const login = object(each(text, 'username! password!'));

const layer = object({
  name: text,
  scope: described('From a braced expression to the text that it must equal. All must match.', textMap),
  values: described('A map of Helm values, or `$var.<key>` of a `json` parameter.', anything),
  valuesFile: object({ 'path!': described('From the root of the repository.', text), 'gitConfiguration!': git }),
});

const helm = (shape: Shape): Shape => ({ ...shape, helm: true });

const helmChart = object({
  ...each(helm(text), 'chartName chartVersion chartRepoName artifactRelativePath artifactsLocalPath'),
  chartRepoURL: helm(formats.chartUrl),
  releaseName: helm(formats.releaseName),
  namespace: helm(formats.namespace),
  autoDiscoverImagesTag: text,
  chartValues: described('Helm values for every deployment. Excludes `layeredChartValues`.', helm(anyMap)),
  layeredChartValues: described(
    'Layers merge in order, and a later one wins. Excludes `chartValues`.',
    helm(list(layer)),
  ),
  authProvider: login,
  chartAffinityControl: object(each(flag, 'enableInjection enableSharedHost')),
  disableReconciliation: flag,
  runtimeConfiguration: object({
    ...each(
      flag,
      'wait waitForJobs disableHooks skipCRDs upgradeCRDs recreate resetValues reuseValues resetThenReuseValues disableReconciliation',
    ),
    timeoutNanos: integer,
  }),
});

const superseded = (shape: Shape): Shape => ({ ...shape, deprecated: '`systemWorkflows`' });
const operator = object({
  template: superseded(text),
  supplementalFiles: superseded(texts),
  readinessConditions: superseded(anyMap),
  outputParameters: superseded(textMap),
  helmChartDependencies: listBy(
    'chartName',
    object({
      ...each(helm(text), 'chartName! chartVersion! chartRepoName!'),
      'chartRepoURL!': helm(formats.chartUrl),
      chartValues: helm(anyMap),
      authProvider: login,
    }),
  ),
  artifactsLocalPath: text,
  disableReconciliation: flag,
});

const terraformStack = object(
  {
    ...each(
      text,
      `terraformPath! terraformExecutionIdentity variablesValuesFileOverride cliConfigFileOverride artifactRelativePath
    artifactsLocalPath serviceAccountID publicKeyID privateKeyPEM`,
    ),
    gitConfiguration: git,
    privateModuleGitAccessTokens: map({ ...text, secret: true }),
    requiredOutputKeys: stringSet,
    requiredOutputs: listBy('key', object({ key: text, exported: flag })),
  },
  { needsOne: ['gitConfiguration', 'artifactRelativePath', 'artifactsLocalPath'] },
);

const workflowParameters = object({ parameters: listBy('name', object(each(text, 'name! value'))) });
const task = object({ ...each(text, 'name! template!'), dependencies: stringSet, arguments: workflowParameters });
const workflow = object({
  'entrypoint!': text,
  arguments: workflowParameters,
  activeDeadlineSeconds: integer,
  'templates!': listBy(
    'name',
    object(
      {
        'name!': text,
        inputs: workflowParameters,
        activeDeadlineSeconds: integer,
        dag: object({ 'tasks!': listBy('name', task), failFast: flag }),
        resource: object({
          'action!': { ...oneOf('apply create patch replace delete get'), open: true },
          ...each(text, 'manifest! mergeStrategy successCondition failureCondition'),
          flags: texts,
        }),
      },
      { needsOne: ['dag', 'resource'] },
    ),
  ),
});
const verbFields = { workflow, workflowFile: text, outputParameters: textMap };
const workflowFields = {
  systemWorkflows: object(
    each(
      object(verbFields),
      'create update modify delete start stop restart failover addCapacity removeCapacity backup restore deleteBackup',
    ),
  ),
  customWorkflows: listBy(
    'verb',
    object({
      ...verbFields,
      'verb!': text,
      ...each(displayText, 'displayName! description'),
      readOnly: flag,
      scope: texts,
      outputParameterSpecs: listBy(
        'name',
        object({ ...each(text, 'name! type! valueRef!'), description: displayText }),
      ),
      apiParameters: listBy(
        'key',
        object({
          ...each(text, 'key! type! defaultValue regex dependentResourceID'),
          ...each(displayText, 'displayName! description'),
          ...each(flag, 'required modifiable custom isList'),
          options: texts,
          tabIndex,
        }),
      ),
    }),
  ),
};

export const PULL_MODES = ['INSTALLER_EMBED', 'RUNTIME_PULL'];
const registry = object(
  {
    ...each(text, 'registryURL repositoryName'),
    credentials: { ...login, lenient: true },
  },
  { needsOne: ['registryURL'] },
);
const switchable = object({ enabled: flag });

const service = object(
  {
    ...each(text, 'name! proxyType userID'),
    image: formats.image,
    description: displayText,
    ...each(flag, 'internal passive privileged'),
    ...each(texts, 'command args'),
    ...each(stringSet, 'groupIDs addSecurityCapabilities dropSecurityCapabilities'),
    ...each(textMap, 'environmentVariables labels sysctls'),
    configs: listBy('mountPath', object(each(text, 'content! mountPath!'))),
    secrets: listBy('mountPath', object({ 'content!': { ...text, secret: true }, 'mountPath!': text })),
    type: { ...text, ignored: 'the configuration block alone decides what a resource is' },
    dependsOn: described('Names of the resources that are created first.', stringSet),
    disable: described('An expression that gives true or false, in quotes.', text),
    apiParameters: parameters,
    actionHooks,
    compute,
    capabilities: object({
      ...capabilityFields,
      ...each(anyMap, 'serverlessConfiguration sidecars'),
      serviceAccountPolicies: perCloud(anyMap),
    }),
    network: object({ ports: list(formats.portRange), namedPorts: map(formats.portRange) }, { lenient: true }),
    storage: perCloud(map(list(object(storageFields)))),
    ulimits: map(object(each(integer, 'soft hard'))),
    endpointConfiguration: map(
      object({
        host: text,
        networkingType: openEnum('PUBLIC INTERNAL PRIVATE'),
        ports: list(formats.port),
        portExpressions: texts,
        ...each(flag, 'primary disableMonitoring'),
      }),
    ),
    deploymentTarget: object({ account: oneOf('DataPlane ControlPlane') }),
    helmChartConfiguration: helmChart,
    operatorCRDConfiguration: operator,
    kustomizeConfiguration: object(
      {
        ...each(text, 'kustomizePath! artifactsLocalPath'),
        gitConfiguration: git,
        disableReconciliation: flag,
      },
      { needsOne: ['gitConfiguration', 'artifactsLocalPath'] },
    ),
    terraformConfigurations: object(
      {
        configurationPerCloudProvider: { ...byCloud(terraformStack), values: terraformStack },
        configurationPerOnPremPlatform: { ...map(terraformStack), per: 'platform' },
      },
      { needsOne: ['configurationPerCloudProvider', 'configurationPerOnPremPlatform'] },
    ),
    containerImagesRegistryCopyConfiguration: object({
      pullMode: lenientEnum(PULL_MODES.join(' ')),
      ...each(registry, 'pullSource pushTarget'),
      images: listBy('imageName', object(each(text, 'imageName imageTag'), { needsOne: ['imageName'] })),
    }),
    jobResourceConfiguration: job,
    agentConfiguration: object({
      dockerfile: text,
      ...each(switchable, 'memory monitoring vectorStore'),
      codeInterpreter: object({ enabled: flag, provider: text, timeout: integer, allowedPackages: texts }),
      evaluations: listBy('name', object({ ...each(text, 'name schedule'), metrics: texts })),
    }),
    ...workflowFields,
  },
  { extensions: true },
);

const installerTools = object({ helperUserScript: text });

export const planShape = object(
  {
    ...planFields,
    ...workflowFields,
    'services!': list(service),
    version: { ignored: 'only compose specs have one', wording: true },
    loadBalancers,
    deployment: object({
      ...each(account, 'hostedDeployment byoaDeployment onPremCopilotDeployment'),
      // The vendor's schema and its installer page disagree on where these two go, so both places are accepted.
      onPremDeployment: object({
        ...accountFields,
        onPremInstallerTools: installerTools,
        requirements: object({ minimumK8sVersion: formats.versionConstraint }),
      }),
      onPremInstallerTools: installerTools,
      requirements: object({ k8sVersion: formats.versionConstraint }),
    }),
    sharedFileSystems: listBy(
      'name',
      object({
        'name!': text,
        description: displayText,
        fileSystemConfig: object(
          {
            efsFileSystemConfig: object({
              ...efsModes('throughputMode', 'performanceMode'),
              provisionedThroughputInMibps: number,
            }),
            gcpFilestoreConfig: object({ ...each(text, 'capacity tier'), max_iops_per_tb: integer }),
            azureFileShareConfig: object({ ...each(text, 'redundancy tier'), shareQuota: integer }),
            nebiusFileSystemConfig: object({ filesystemType: text, sizeGibibytes: integer }),
          },
          { per: 'cloud' },
        ),
      }),
    ),
  },
  { extensions: true, description: 'An Omnistrate Plan spec or on-prem installer spec.' },
);
