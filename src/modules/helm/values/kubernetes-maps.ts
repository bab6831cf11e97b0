// The fields of Kubernetes types that charts commonly pass through under a conventional key, such as `resources`.

/** Each pattern matches the end of a map's dotted path. */
const FIELDS: [path: RegExp, fields: string][] = [
  [/\bresources$/, 'limits requests claims'],
  [/\b(resources\.(limits|requests)|(min|max)Allowed)$/, 'cpu gpu memory storage ephemeral-storage'],
  [/\baffinity$/, 'nodeAffinity podAffinity podAntiAffinity'],
  [
    /securityContext$/i,
    `allowPrivilegeEscalation appArmorProfile capabilities fsGroup fsGroupChangePolicy privileged procMount
    readOnlyRootFilesystem runAsGroup runAsNonRoot runAsUser seLinuxChangePolicy seLinuxOptions seccompProfile
    supplementalGroups supplementalGroupsPolicy sysctls windowsOptions`,
  ],
  [/securityContext\.capabilities$/i, 'add drop'],
  [/\bseLinuxOptions$/, 'level role type user'],
  [/\b(seccomp|appArmor)Profile$/, 'type localhostProfile'],
  [
    /(liveness|readiness|startup)\.?Probe$/i,
    `exec grpc httpGet tcpSocket failureThreshold initialDelaySeconds periodSeconds successThreshold
    terminationGracePeriodSeconds timeoutSeconds`,
  ],
  [/\bhttpGet$/, 'port host httpHeaders path scheme'],
  [/\blifecycle(Hooks)?$/, 'postStart preStop stopSignal'],
  [/\b(updateS|deploymentS|s)trategy$/, 'type rollingUpdate'],
  [/trategy\.rollingUpdate$/, 'maxSurge maxUnavailable partition'],
  [/\bpodDisruptionBudget$/, 'maxUnavailable minAvailable selector unhealthyPodEvictionPolicy'],
  [/\b(s|(pod|namespace|object)S)elector$/, 'matchLabels matchExpressions matchNames any'],
  [/\b(configMap|secret)KeyRef$/, 'key name optional'],
  [/\bdnsConfig$/, 'nameservers options searches'],
  [/\bsessionAffinityConfig$/, 'clientIP'],
  [
    /monitor\.(\w+\.)?tlsConfig$/i,
    'ca caFile cert certFile insecureSkipVerify keyFile keySecret maxVersion minVersion serverName',
  ],
];

/** Returns undefined if the path does not name a Kubernetes type. */
export function getKubernetesFields(path: string[]): string[] | undefined {
  const end = path.slice(-3).join('.');
  return FIELDS.find(([pattern]) => pattern.test(end))?.[1].split(/\s+/);
}

/** Whether a map takes any key, but only string values. Charts accept a selector in that form too. */
export function isStringMap(map: string): boolean {
  return /(annotations|labels|selector)$/i.test(map);
}
