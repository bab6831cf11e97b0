import type { Spec } from '../../../spec/model/model.js';
import { nearest } from '../../../util/words.js';
import { entriesOf, field, type Node } from '../../../yaml/nodes.js';
import { placeOf, type ReadProblem, type Severity, type Span } from '../../../yaml/places.js';

/** A cross-field check that the schema cannot express: a key or value that is required or invalid only together with others. */
export type Constraint = (spec: Spec) => Iterable<ReadProblem>;

const createDiagnosticFactory =
  (rule: string) =>
  (span: Span, message: string, severity: Severity = 'warning'): ReadProblem => ({
    rule,
    severity,
    message,
    at: placeOf(span),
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
  return field(node, spec.kind === 'compose' ? `x-omnistrate-${name.toLowerCase()}` : name);
}

/** A misspelt key counts as present, since the typo has a finding of its own. */
export function hasKeyOrTypo(node: Node, name: string): boolean {
  return (
    field(node, name) !== undefined ||
    entriesOf(node).some((entry) => nearest(entry.name, [name]) && entry.name.toLowerCase() !== name.toLowerCase())
  );
}
