import type { Resource } from '../../../spec/model/model.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { code, codeList } from '../../../util/words.js';
import { type Cluster, versionOf } from '../render/cluster.js';
import type { Doubt } from '../render/diagnose.js';
import { suspectsOf } from '../render/helm-error.js';
import type { Given } from '../render/job.js';
import { maskReason } from '../render/masking.js';
import type { RenderedCase, Rendering, Side } from '../render/types.js';
import { type Claim, placeFor } from './claim.js';

/** Why one side of a case was not rendered, if it was not. */
export function failureOf(
  side: Side,
  one: RenderedCase,
  resource: Resource,
  { standIns, cluster, cases }: Rendering,
  known: Secrets,
): Claim[] {
  const upgrade = side === one.head ? one.upgrade : undefined;
  const { result, given } = { ...side, ...(upgrade && { result: upgrade }) };
  const name = code(resource.name);
  if (result.kind === 'rendered') return [];
  if (result.kind === 'broken')
    return [
      {
        rule: 'chart-unchecked',
        lead: `The manifests of ${name} were not rendered`,
        tail: `: ${result.reason}.`,
        at: placeFor(undefined, resource),
      },
    ];

  const { refusal, doubt } = result;
  const { suspects } = suspectsOf(refusal, given);
  // Where the base renders, an edit is to blame.
  const edited = side === one.head && one.base?.result.kind === 'rendered' ? one.edited() : [];
  const culprit =
    suspects.find((suspect) => edited.includes(suspect)) ?? suspects[0] ?? edited[0] ?? untried(side, cases);
  const { secrets, isTotal } = one.veil(known);
  const reason = maskReason(standIns.restoreText(refusal.reason), side, secrets);
  const said = isTotal
    ? '. Its reason may quote what is confidential, so run `scopediff validate --manifests` to see it.'
    : `: ${code(reason)}${refusal.template ? ` (${code(refusal.template)})` : ''}.`;
  const awaitsCustomer = resource.layers.some(({ parameter, values }) => parameter && !values);
  const why = doubt
    ? doubtText(doubt, cluster)
    : awaitsCustomer && "The customer's own values may supply what is missing.";
  return [
    {
      rule: 'chart-render',
      severity: why ? 'warning' : undefined,
      lead: `Helm cannot render ${upgrade ? 'the upgrade of ' : ''}${name}`,
      tail: why ? `${said} ${why}` : said,
      at: placeFor(culprit, resource),
    },
  ];
}

/** A value that no scope which renders has. */
function untried({ given }: Side, cases: RenderedCase[]): Given | undefined {
  const sound = cases.filter(({ head }) => head.result.kind === 'rendered');
  const proven = new Set(sound.flatMap(({ head }) => head.given.map(({ leaf }) => leaf)));
  return sound.length > 0 ? given.find(({ leaf }) => !proven.has(leaf)) : undefined;
}

function doubtText(doubt: Doubt, cluster: Cluster): string {
  switch (doubt.cause) {
    case 'stand-in':
      return 'A stand-in for a value known only at deployment may be the cause.';
    case 'kube-version':
      return `It was rendered for Kubernetes ${versionOf(cluster)}. If your clusters have another, set \`kube-version\`.`;
    case 'lookup':
      return 'The chart looks into the cluster, and there is none here.';
    case 'apis':
      return `If your clusters have ${codeList(doubt.apis, 'or', 4)}, list that under \`api-versions\`.`;
  }
}
