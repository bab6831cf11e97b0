import type { Spec } from '../../../spec/model/model.js';
import { nearest } from '../../../util/words.js';
import { entriesOf, field, type Node } from '../../../yaml/nodes.js';
import { placeOf, type ReadProblem, type Severity, type Span } from '../../../yaml/places.js';

/** What a shape cannot say: keys and values that are needed or wrong only together with others. */
export type Constraint = (spec: Spec) => Iterable<ReadProblem>;

const breach =
  (rule: string) =>
  (span: Span, message: string, severity: Severity = 'warning'): ReadProblem => ({
    rule,
    severity,
    message,
    at: placeOf(span),
  });

export const missing = breach('missing-key');
export const invalid = breach('invalid-value');
export const conflicting = breach('conflicting-keys');

/** A block of a service, under its Plan name or its compose tag. */
export function serviceBlock(
  spec: Spec,
  node: Node,
  name: 'compute' | 'capabilities' | 'actionHooks',
): Node | undefined {
  return field(node, spec.kind === 'compose' ? `x-omnistrate-${name.toLowerCase()}` : name);
}

/** A key that is misspelt counts as written, since the slip has a finding of its own. */
export function isWritten(node: Node, name: string): boolean {
  return (
    field(node, name) !== undefined ||
    entriesOf(node).some((entry) => nearest(entry.name, [name]) && entry.name.toLowerCase() !== name.toLowerCase())
  );
}
