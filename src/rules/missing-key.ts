import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const missingKey: Rule = {
  id: 'missing-key',
  severity: 'error',
  summary: 'A required key is missing or empty.',
  reason:
    "The build stops. It is a warning inside most compose tags, whose schema is not published, and where only the vendor's prose asks for the key.",
  needsWholeSpec: true,
  check: (spec) => selectDiagnostics(spec, 'missing-key'),
};
