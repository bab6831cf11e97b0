import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const unreadableFile: Rule = {
  id: 'unreadable-file',
  severity: 'error',
  summary: 'A file cannot be opened, or is a link that leaves the repository.',
  reason: 'What was not read cannot be vouched for. It is a warning when the file is not known to be a spec.',
  check: (spec) => selectDiagnostics(spec, 'unreadable-file'),
};
