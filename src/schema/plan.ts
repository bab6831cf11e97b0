import {
  anyMap,
  anything,
  described,
  each,
  flag,
  integer,
  known,
  list,
  map,
  number,
  object,
  oneOf,
  type Shape,
  text,
  textMap,
  texts,
} from './shape.js';
import {
  account,
  accountFields,
  actionHooks,
  capabilityFields,
  compute,
  job,
  loadBalancers,
  parameters,
  planFields,
  storageFields,
} from './shared.js';

const git = object({
  'repositoryUrl!': text,
  reference: described('`refs/heads/<branch>` or `refs/tags/<tag>`.', text),
  ...each(text, 'commitSHA userName accessToken'),
});
const login = object(each(text, 'username! password!'));

const layer = object({
  name: text,
  scope: described('From a braced expression to the text that it must equal. All must match.', textMap),
  values: described('A map of Helm values, or `$var.<key>` of a `json` parameter.', anything),
  valuesFile: object({ 'path!': described('From the root of the repository.', text), 'gitConfiguration!': git }),
});

const helmChart = object({
  ...each(
    text,
    'chartName chartVersion chartRepoName chartRepoURL artifactRelativePath artifactsLocalPath releaseName namespace autoDiscoverImagesTag',
  ),
  chartValues: described('Helm values for every deployment. Excludes `layeredChartValues`.', anyMap),
  layeredChartValues: described('Layers merge in order, and a later one wins. Excludes `chartValues`.', list(layer)),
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
  helmChartDependencies: list(
    object({
      ...each(text, 'chartName! chartVersion! chartRepoName! chartRepoURL!'),
      chartValues: anyMap,
      authProvider: login,
    }),
  ),
  artifactsLocalPath: text,
  disableReconciliation: flag,
});

const terraformStack = object({
  ...each(
    text,
    `terraformPath! terraformExecutionIdentity variablesValuesFileOverride cliConfigFileOverride artifactRelativePath
    artifactsLocalPath serviceAccountID publicKeyID privateKeyPEM`,
  ),
  gitConfiguration: git,
  privateModuleGitAccessTokens: textMap,
  requiredOutputKeys: texts,
  requiredOutputs: list(object({ key: text, exported: flag })),
});

const workflowParameters = object({ parameters: list(object(each(text, 'name! value'))) });
const task = object({ ...each(text, 'name! template!'), dependencies: texts, arguments: workflowParameters });
const workflow = object({
  'entrypoint!': text,
  arguments: workflowParameters,
  activeDeadlineSeconds: integer,
  'templates!': list(
    object({
      'name!': text,
      inputs: workflowParameters,
      activeDeadlineSeconds: integer,
      dag: object({ 'tasks!': list(task), failFast: flag }),
      resource: object({
        ...each(text, 'action! manifest! mergeStrategy successCondition failureCondition'),
        flags: texts,
      }),
    }),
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
  customWorkflows: list(
    object({
      ...verbFields,
      ...each(text, 'verb! displayName! description'),
      readOnly: flag,
      scope: texts,
      outputParameterSpecs: list(object(each(text, 'name! type! valueRef! description'))),
      apiParameters: list(
        object({
          ...each(text, 'key! displayName! type! description defaultValue regex dependentResourceID'),
          ...each(flag, 'required modifiable custom isList'),
          options: texts,
          tabIndex: integer,
        }),
      ),
    }),
  ),
};

const registry = object({
  ...each(text, 'registryURL repositoryName'),
  credentials: object(each(text, 'username password')),
});
const switchable = object({ enabled: flag });

const service = object(
  {
    ...each(text, 'name! description image proxyType userID'),
    ...each(flag, 'internal passive privileged'),
    ...each(texts, 'command args groupIDs addSecurityCapabilities dropSecurityCapabilities'),
    ...each(textMap, 'environmentVariables labels sysctls'),
    ...each(list(object(each(text, 'content! mountPath!'))), 'configs secrets'),
    type: { ...text, ignored: 'the configuration block alone decides what a resource is' },
    dependsOn: described('Names of the resources that are created first.', texts),
    disable: described('An expression that gives true or false, in quotes.', text),
    apiParameters: parameters,
    actionHooks,
    compute,
    capabilities: object({
      ...capabilityFields,
      ...each(anyMap, 'serverlessConfiguration serviceAccountPolicies sidecars'),
    }),
    network: object({ ports: list(anything), namedPorts: anyMap }),
    storage: map(list(object(storageFields))),
    ulimits: map(object(each(integer, 'soft hard'))),
    endpointConfiguration: map(
      object({
        host: text,
        networkingType: known('PUBLIC INTERNAL PRIVATE'),
        ports: list(integer),
        portExpressions: texts,
        ...each(flag, 'primary disableMonitoring'),
      }),
    ),
    deploymentTarget: object({ account: oneOf('DataPlane ControlPlane') }),
    helmChartConfiguration: helmChart,
    operatorCRDConfiguration: operator,
    kustomizeConfiguration: object({
      ...each(text, 'kustomizePath! artifactsLocalPath'),
      gitConfiguration: git,
      disableReconciliation: flag,
    }),
    terraformConfigurations: object({
      configurationPerCloudProvider: object(each(terraformStack, 'aws gcp azure oci nebius'), {
        open: true,
        values: terraformStack,
      }),
      configurationPerOnPremPlatform: map(terraformStack),
    }),
    containerImagesRegistryCopyConfiguration: object({
      pullMode: { ...oneOf('INSTALLER_EMBED RUNTIME_PULL'), lenient: true },
      ...each(registry, 'pullSource pushTarget'),
      images: list(object(each(text, 'imageName imageTag'))),
    }),
    jobResourceConfiguration: job,
    agentConfiguration: object({
      dockerfile: text,
      ...each(switchable, 'memory monitoring vectorStore'),
      codeInterpreter: object({ enabled: flag, provider: text, timeout: integer, allowedPackages: texts }),
      evaluations: list(object({ ...each(text, 'name schedule'), metrics: texts })),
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
    version: { ignored: 'only compose specs have one' },
    loadBalancers,
    deployment: object({
      ...each(account, 'hostedDeployment byoaDeployment onPremCopilotDeployment'),
      // The vendor's schema and its installer page disagree on where these two go, so both places are accepted.
      onPremDeployment: object({
        ...accountFields,
        onPremInstallerTools: installerTools,
        requirements: object({ minimumK8sVersion: text }),
      }),
      onPremInstallerTools: installerTools,
      requirements: object({ k8sVersion: text }),
    }),
    sharedFileSystems: list(
      object({
        ...each(text, 'name! description'),
        fileSystemConfig: object({
          efsFileSystemConfig: object({
            ...each(text, 'performanceMode throughputMode'),
            provisionedThroughputInMibps: number,
          }),
          gcpFilestoreConfig: object({ ...each(text, 'capacity tier'), max_iops_per_tb: integer }),
          azureFileShareConfig: object({ ...each(text, 'redundancy tier'), shareQuota: integer }),
          nebiusFileSystemConfig: object({ filesystemType: text, sizeGibibytes: integer }),
        }),
      }),
    ),
  },
  { extensions: true, description: 'An Omnistrate Plan spec or on-prem installer spec.' },
);
