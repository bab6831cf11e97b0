import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const yamlSyntax: Rule = {
  id: 'yaml-syntax',
  severity: 'error',
  summary: 'The file is not valid YAML once its includes are in place.',
  reason: 'The build stops. Nothing else in the file can be checked, and it gets no diff.',
  check: (spec) => selectDiagnostics(spec, 'yaml-syntax'),
};
