import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const duplicateKey: Rule = {
  id: 'duplicate-key',
  severity: 'warning',
  summary: 'A map has the same key twice.',
  reason: 'In a Plan the last one wins and the first is lost whole. Compose refuses the file, so there it is an error.',
  check: (spec) => selectDiagnostics(spec, 'duplicate-key'),
};
