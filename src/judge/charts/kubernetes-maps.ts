// Maps that charts hand to Kubernetes under their usual names. Their fields are fixed, whatever the defaults show.

const FIELDS: [name: RegExp, fields: string][] = [
  [/^resources$/, 'limits requests claims'],
  [/^affinity$/, 'nodeAffinity podAffinity podAntiAffinity'],
  [
    /securityContext$/i,
    `allowPrivilegeEscalation appArmorProfile capabilities fsGroup fsGroupChangePolicy privileged procMount
    readOnlyRootFilesystem runAsGroup runAsNonRoot runAsUser seLinuxChangePolicy seLinuxOptions seccompProfile
    supplementalGroups supplementalGroupsPolicy sysctls windowsOptions`,
  ],
  [/^seLinuxOptions$/, 'level role type user'],
  [/^(seccomp|appArmor)Profile$/, 'type localhostProfile'],
  [
    /(liveness|readiness|startup)Probe$/i,
    `exec grpc httpGet tcpSocket failureThreshold initialDelaySeconds periodSeconds successThreshold
    terminationGracePeriodSeconds timeoutSeconds`,
  ],
  [/^lifecycle(Hooks)?$/, 'postStart preStop stopSignal'],
  [/^(update|deployment)Strategy$/, 'type rollingUpdate'],
  [/^dnsConfig$/, 'nameservers options searches'],
  [/^sessionAffinityConfig$/, 'clientIP'],
];

/** Whether Kubernetes has that field in a map of that name. Undefined for a map that is not one of these. */
export function isKubernetesField(map: string, key: string): boolean | undefined {
  return FIELDS.find(([name]) => name.test(map))?.[1]
    .split(/\s+/)
    .includes(key);
}

/** Any key is fine in such a map, but only with a string. */
export function holdsStrings(map: string): boolean {
  return /(annotations|labels|nodeSelector)$/i.test(map);
}
