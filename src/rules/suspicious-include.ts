import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const suspiciousInclude: Rule = {
  id: 'suspicious-include',
  severity: 'warning',
  summary: 'A `$file` include does not do what it seems to, or exists only at build time.',
  reason: 'Includes are replaced as text before YAML is read: in comments too, once a line, and without trimming.',
  check: (spec) => selectDiagnostics(spec, 'suspicious-include'),
};
