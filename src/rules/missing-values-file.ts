import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const missingValuesFile: Rule = {
  id: 'missing-values-file',
  severity: 'error',
  summary: 'The repository of a `valuesFile` was read, and lacks the file or the reference.',
  reason: 'Every deployment in the scope of that layer fails.',
  dependsOnAccess: true,
  check: (spec) => selectDiagnostics(spec, 'missing-values-file'),
};
