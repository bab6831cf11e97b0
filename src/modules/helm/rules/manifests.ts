import { chartFiles } from '../../../rules/example.js';
import type { Rule } from '../../../rules/rule.js';

function chartWith(values: string, template: string): Record<string, string> {
  return { ...chartFiles('chart', values), 'chart/templates/app.yaml': template };
}

/** These run only with `--manifests`. Their checks are in `judge/manifests/`, which is loaded only then. */
export const manifestRules: Rule[] = [
  {
    id: 'chart-render',
    severity: 'error',
    summary: 'Helm cannot render the chart with the values of a scope.',
    reason:
      'The install fails there. It is a warning where a stand-in, or what the chart asks of a cluster, may be the cause.',
    example: {
      in: 'manifests',
      files: chartWith(
        'host: ""\n',
        'kind: ConfigMap\ndata: { host: {{ required "host must be set" .Values.host }} }\n',
      ),
      diff: ' chartValues:\n-  host: ""\n+  host: db.internal',
    },
  },
  {
    id: 'immutable-field',
    severity: 'warning',
    breaking: true,
    summary: 'A field changes that Kubernetes does not let an object change.',
    reason: "The upgrade of every running instance fails, as for a selector or a StatefulSet's claims.",
    example: {
      change: true,
      in: 'manifests',
      files: chartWith(
        'team: ""\n',
        'apiVersion: apps/v1\nkind: Deployment\nmetadata: { name: web }\nspec: { selector: { matchLabels: { team: {{ .Values.team }} } } }\n',
      ),
      diff: ' chartValues:\n-  team: shop\n+  team: store',
    },
  },
  {
    id: 'data-deleted',
    severity: 'warning',
    breaking: true,
    summary: 'The upgrade deletes a claim, a namespace or a CRD, or starts a StatefulSet on empty disks.',
    reason: 'Helm deletes what leaves the manifest, and takes a new name for a new object.',
    example: {
      change: true,
      in: 'manifests',
      files: chartWith(
        'persistence: true\n',
        '{{ if .Values.persistence }}\napiVersion: v1\nkind: PersistentVolumeClaim\nmetadata: { name: data }\n{{ end }}\n',
      ),
      diff: ' chartValues:\n-  persistence: true\n+  persistence: false',
    },
  },
  {
    id: 'removed-api',
    severity: 'warning',
    summary: "An object's API is gone from the version of Kubernetes in `kube-version`.",
    reason: 'The cluster refuses the object.',
    example: {
      in: 'manifests',
      files: chartWith('api: ""\n', 'apiVersion: {{ .Values.api }}\nkind: CronJob\nmetadata: { name: backup }\n'),
      diff: ' chartValues:\n-  api: batch/v1beta1\n+  api: batch/v1',
    },
  },
];
