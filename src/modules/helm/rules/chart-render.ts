import { code, formatCodeList } from '../../../util/words.js';
import type { ModuleRule } from '../../module.js';
import type { HelmTarget, RenderErrorFact } from '../facts.js';
import { formatScopedMessage } from './shared/manifests.js';

export const chartRender: ModuleRule<HelmTarget> = {
  id: 'chart-render',
  severity: 'error',
  summary: 'Helm cannot render the chart with the values of a scope.',
  reason:
    'The install fails there. It is a warning where a stand-in, or what the chart asks of a cluster, may be the cause.',
  *check({ resource, manifests }) {
    if (!manifests) return;
    for (const { isUpgrade, error, inconclusive, when, at } of manifests.renderErrors) {
      const lead = `Helm cannot render ${isUpgrade ? 'the upgrade of ' : ''}${code(resource.name)}`;
      const reason = error
        ? `: ${code(error.text)}${error.template ? ` (${code(error.template)})` : ''}.`
        : '. Its reason may quote what is confidential, so run `scopediff validate --manifests` to see it.';
      const tail = inconclusive ? `${reason} ${explainInconclusive(inconclusive, manifests.kubeVersion)}` : reason;
      // This message always names its scopes, since it matters that a chart fails in all of them.
      const scoped = formatScopedMessage(lead, tail, { when, isEverywhere: false }, manifests);
      yield { severity: inconclusive ? 'warning' : undefined, ...scoped, at };
    }
  },
};

function explainInconclusive(inconclusive: NonNullable<RenderErrorFact['inconclusive']>, kubeVersion: string): string {
  switch (inconclusive.cause) {
    case 'placeholder':
      return 'A stand-in for a value known only at deployment may be the cause.';
    case 'kube-version':
      return `It was rendered for Kubernetes ${kubeVersion}. If your clusters have another, set \`kube-version\`.`;
    case 'lookup':
      return 'The chart looks into the cluster, and there is none here.';
    case 'apis':
      return `If your clusters have ${formatCodeList(inconclusive.apis, 'or', 4)}, list that under \`api-versions\`.`;
    case 'customer-values':
      return "The customer's own values may supply what is missing.";
  }
}
