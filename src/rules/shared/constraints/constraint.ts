import type { Spec } from '../../../spec/model/model.js';
import { findClosestName } from '../../../util/words.js';
import { getEntries, getField, type Node } from '../../../yaml/nodes.js';
import { type Diagnostic, type Severity, type Span, toPlace } from '../../../yaml/places.js';

/** A cross-field check that the schema cannot express: a key or value that is required or invalid only together with others. */
export type Constraint = (spec: Spec) => Iterable<Diagnostic>;

const createDiagnosticFactory =
  (rule: string) =>
  (span: Span, message: string, severity: Severity = 'warning'): Diagnostic => ({
    rule,
    severity,
    message,
    at: toPlace(span),
  });

export const reportMissing = createDiagnosticFactory('missing-key');
export const reportInvalid = createDiagnosticFactory('invalid-value');
export const reportConflict = createDiagnosticFactory('conflicting-keys');

/** Gets a block of a service by its name in a Plan, or by the matching tag in a compose spec. */
export function getServiceBlock(
  spec: Spec,
  node: Node,
  name: 'compute' | 'capabilities' | 'actionHooks',
): Node | undefined {
  return getField(node, spec.kind === 'compose' ? `x-omnistrate-${name.toLowerCase()}` : name);
}

/** A misspelt key counts as present, since the typo has a finding of its own. */
export function hasKeyOrTypo(node: Node, name: string): boolean {
  return (
    getField(node, name) !== undefined ||
    getEntries(node).some(
      (entry) => findClosestName(entry.name, [name]) && entry.name.toLowerCase() !== name.toLowerCase(),
    )
  );
}
