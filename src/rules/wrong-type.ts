import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const wrongType: Rule = {
  id: 'wrong-type',
  severity: 'error',
  summary: 'A value has the wrong type, such as a number where text is needed.',
  reason:
    'The platform converts nothing: an unquoted `defaultValue: 3` fails the build. In a compose tag, one scalar for another is a warning.',
  check: (spec) => selectDiagnostics(spec, 'wrong-type'),
};
