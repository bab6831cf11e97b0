import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  summary: 'A value is not among those that its field takes, lacks its form, or contradicts another.',
  reason:
    'The build stops. It is a warning where only the case differs or nothing shows that the platform refuses it, and a notice where the list of values is open.',
  check: (spec) => selectDiagnostics(spec, 'invalid-value'),
};
