import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const unquotedExpression: Rule = {
  id: 'unquoted-expression',
  severity: 'error',
  summary: 'A value starts with `{{` and has no quotes.',
  reason: 'YAML reads the braces as a map inside a map, which the platform refuses.',
  check: (spec) => selectDiagnostics(spec, 'unquoted-expression'),
};
