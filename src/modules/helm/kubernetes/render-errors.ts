import type { RenderErrorFact } from '../facts.js';
import { suspectsOf } from '../render/helm-error.js';
import type { Given } from '../render/job.js';
import { maskReason } from '../render/masking.js';
import type { RenderedCase, RenderResult } from '../render/types.js';
import { type CaseContext, locateCause } from './context.js';

export function findUnrendered(context: CaseContext): { reason: string }[] {
  const result = getUpgradeFailure(context) ?? context.release.result;
  return result.kind === 'broken' ? [{ reason: result.reason }] : [];
}

/** Returns Helm's error for a case, if there is one, at the value that most likely caused it. */
export function findRenderErrors(context: CaseContext): RenderErrorFact[] {
  const { resource, rendering, renderedCase, release } = context;
  const upgradeFailure = getUpgradeFailure(context);
  const result = upgradeFailure ?? release.result;
  if (result.kind !== 'refused') return [];

  const { refusal, doubt } = result;
  const { suspects } = suspectsOf(refusal, release.given);
  // If the base renders, an edit is to blame.
  const edited =
    release === renderedCase.head && renderedCase.base?.result.kind === 'rendered' ? renderedCase.edited() : [];
  const culprit =
    suspects.find((suspect) => edited.includes(suspect)) ??
    suspects[0] ??
    edited[0] ??
    findUnprovenValue(release.given, rendering.cases);
  const { secrets, isTotal } = renderedCase.veil(context.secrets);
  const text = maskReason(rendering.standIns.restoreText(refusal.reason), release, secrets);
  const needsCustomerValues = resource.layers.some(({ parameter, values }) => parameter && !values);
  return [
    {
      isUpgrade: upgradeFailure !== undefined,
      error: isTotal ? undefined : { text, template: refusal.template },
      inconclusive: doubt ?? (needsCustomerValues ? { cause: 'customer-values' } : undefined),
      at: locateCause(culprit, resource),
    },
  ];
}

function getUpgradeFailure({ release, renderedCase }: CaseContext): RenderResult | undefined {
  return release === renderedCase.head ? renderedCase.upgrade : undefined;
}

/** Finds a value that is not part of any case that renders. */
function findUnprovenValue(inputs: Given[], cases: RenderedCase[]): Given | undefined {
  const rendered = cases.filter(({ head }) => head.result.kind === 'rendered');
  const proven = new Set(rendered.flatMap(({ head }) => head.given.map(({ leaf }) => leaf)));
  return rendered.length > 0 ? inputs.find(({ leaf }) => !proven.has(leaf)) : undefined;
}
