import { compose, plan } from '../../../generated/validators.js';
import { isRewrittenByCompose } from '../../spec/model/compose-files.js';
import type { Spec } from '../../spec/model/model.js';
import { composeShape } from '../../spec/schema/compose.js';
import { describeSchemaViolations } from '../../spec/schema/messages.js';
import { planShape } from '../../spec/schema/plan.js';
import { type SchemaViolation, validateShape } from '../../spec/schema/validate.js';
import { memoize } from '../../util/collections.js';
import { getField } from '../../yaml/nodes.js';
import type { Diagnostic } from '../../yaml/places.js';
import { checkConstraints } from './constraints/index.js';

const collectDiagnostics = memoize((spec: Spec): Diagnostic[] => {
  const { root, kind, problems, links } = spec;
  if (!root) return problems;
  // A compose spec can get all its services through `include`.
  const isIncluded = (violation: SchemaViolation): boolean =>
    violation.kind === 'missing' && violation.location.node === root && getField(root, 'include') !== undefined;
  const violations =
    kind === 'compose'
      ? validateShape(root, composeShape, compose).filter((violation) => !isIncluded(violation))
      : validateShape(root, planShape, plan);
  const composeDialect = isRewrittenByCompose(spec) ? 'rewritten compose' : 'compose';
  return [
    ...problems,
    ...describeSchemaViolations(violations, kind === 'compose' ? composeDialect : 'plan', links),
    ...checkConstraints(spec),
  ];
});

/**
 * Selects a rule's share of what the parser, the loader, the schema validator and the constraints report. Each of those
 * runs once for a spec, and tags its diagnostics with a rule id.
 */
export function selectDiagnostics(spec: Spec, ruleId: string): Diagnostic[] {
  return collectDiagnostics(spec).filter(({ rule }) => rule === ruleId);
}

/** Whether an include that is known only at build time may add keys to the spec. */
export function isPartiallyRead({ pending }: Spec): boolean {
  return pending?.some(({ hidesStructure }) => hidesStructure) ?? false;
}
