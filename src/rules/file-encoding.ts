import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const fileEncoding: Rule = {
  id: 'file-encoding',
  severity: 'error',
  summary: 'A file is in an encoding that cannot be read, or that the platform reads differently.',
  reason:
    'A legacy code page cannot be told from its bytes. A byte-order mark or UTF-16 is only a warning, and only where it matters.',
  check: (spec) => selectDiagnostics(spec, 'file-encoding'),
};
