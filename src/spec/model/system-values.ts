// The known `$sys` variables. The top level is documented. Deeper names are those seen in use, so others may exist.

/** A name without children is a scalar, and `any` marks a subtree whose names are not known. */
export type SystemTree = { [name: string]: SystemTree | 'any' };

const leaves = (names: string): SystemTree => Object.fromEntries(names.split(/\s+/).map((name) => [name, {}]));

const zone = leaves('code id');
const subnet = leaves('id');
const computeNode = leaves('name instanceType cores memory gpus index poolName region version');
const networkNode: SystemTree = {
  ...leaves('externalEndpoint internalEndpoint hostIP internalIP'),
  externalPorts: 'any',
  availabilityZone: zone,
};
const serverlessEndpoint = leaves('endpointName openPorts');

export const SYSTEM_VALUES: SystemTree = {
  deploymentCell: {
    ...leaves(`cloudProviderName region cloudProviderNetworkID cidrRange kubernetesClusterID oidcIssuerID environmentType
      isImported securityGroupID`),
    aws: leaves('accountNumber'),
    gcp: leaves('projectID projectNumber'),
    azure: leaves('subscriptionID tenantID'),
    publicSubnetIDs: subnet,
    privateSubnetIDs: subnet,
    customerDeploymentCell: 'any',
  },
  deployment: {
    ...leaves(`cloudProvider cloudProviderAccountID resourceID serviceID planID planVersion resourceAlias environmentID
      resourceKubernetesNamespace kubernetesServiceAccountName imagePullSecretName tlsServerCertificateSecretName
      iamWorkloadRoleARN`),
    terraformPrivateModuleGitAccessTokens: 'any',
  },
  compute: { node: computeNode, nodes: computeNode, numNodes: {} },
  network: {
    ...leaves('externalClusterEndpoint internalClusterEndpoint'),
    node: networkNode,
    nodes: networkNode,
    externalClusterServerlessEndpoint: serverlessEndpoint,
    internalClusterServerlessEndpoint: serverlessEndpoint,
    availabilityZones: zone,
  },
  storage: { volumes: leaves('name id size type mountPath'), numVolumes: {} },
  tenant: leaves('userID orgId orgID orgName email name'),
  backup: 'any',
  ...leaves('id deterministicSeedValue'),
};

/** These variables exist only in an operator's workflows. */
export const WORKFLOW_VALUES: SystemTree = {
  ...leaves('namespace instanceId sourceInstanceId targetInstanceId'),
  snapshot: leaves('id time'),
  restore: { ...leaves('snapshotId snapshotTime'), metadata: 'any' },
};

export const isSystemRoot = (name: string): boolean => Object.hasOwn(SYSTEM_VALUES, name);
