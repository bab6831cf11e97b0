import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const brokenInclude: Rule = {
  id: 'broken-include',
  severity: 'error',
  summary: 'A `$file` include is missing, circular, mangled by a formatter, or outside the repository.',
  reason: 'The build stops. The platform would follow a path out of the repository, but scopediff never does.',
  check: (spec) => selectDiagnostics(spec, 'broken-include'),
};
