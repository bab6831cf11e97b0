import { MASKED } from '../../../spec/secrets/find.js';
import { replaceRanges } from '../../../spec/secrets/ranges.js';
import type { RenderErrorFact } from '../facts.js';
import { findSuspectValues } from '../render/helm-error.js';
import type { InputValue } from '../render/job.js';
import { maskReason } from '../render/masking.js';
import type { RenderedCase, RenderResult } from '../render/types.js';
import { type CaseContext, locateCause } from './context.js';

export function findUnrendered(context: CaseContext): { reason: string }[] {
  const result = getUpgradeFailure(context) ?? context.release.result;
  return result.kind === 'unavailable' ? [{ reason: result.reason }] : [];
}

/** Returns Helm's error for a case, if there is one, at the value that most likely caused it. */
export function findRenderErrors(context: CaseContext): RenderErrorFact[] {
  const { resource, rendering, renderedCase, release } = context;
  const upgradeFailure = getUpgradeFailure(context);
  const result = upgradeFailure ?? release.result;
  if (result.kind !== 'failed') return [];

  const { error, inconclusive, secretRanges = [] } = result;
  const { suspects } = findSuspectValues(error, release.inputs);
  // If the base renders, an edit is to blame.
  const edited =
    release === renderedCase.head && renderedCase.base?.result.kind === 'rendered'
      ? renderedCase.getEditedInputs()
      : [];
  const culprit =
    suspects.find((suspect) => edited.includes(suspect)) ??
    suspects[0] ??
    edited[0] ??
    findUnprovenValue(release.inputs, rendering.cases);
  const { secrets, masksAll } = renderedCase.getMaskingPolicy(context.secrets);
  const reason = replaceRanges(error.reason, secretRanges, () => MASKED);
  const text = maskReason(rendering.placeholders.restoreText(reason), release, secrets);
  const needsCustomerValues = resource.layers.some(({ parameter, values }) => parameter && !values);
  return [
    {
      isUpgrade: upgradeFailure !== undefined,
      error: masksAll ? undefined : { text, template: error.template },
      inconclusive: inconclusive ?? (needsCustomerValues ? { cause: 'customer-values' } : undefined),
      at: locateCause(culprit, resource),
    },
  ];
}

function getUpgradeFailure({ release, renderedCase }: CaseContext): RenderResult | undefined {
  return release === renderedCase.head ? renderedCase.upgradeFailure : undefined;
}

/** Finds a value that is not part of any case that renders. */
function findUnprovenValue(inputs: InputValue[], cases: RenderedCase[]): InputValue | undefined {
  const rendered = cases.filter(({ head }) => head.result.kind === 'rendered');
  const proven = new Set(rendered.flatMap(({ head }) => head.inputs.map(({ leaf }) => leaf)));
  return rendered.length > 0 ? inputs.find(({ leaf }) => !proven.has(leaf)) : undefined;
}
