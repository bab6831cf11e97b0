import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const unsetVariable: Rule = {
  id: 'unset-variable',
  severity: 'notice',
  summary: 'A compose spec with `env_file` uses a `${NAME}` that no env file sets.',
  reason:
    'CI may set it, and otherwise it is empty. In a hook script it is a warning, since a shell variable was probably meant.',
  check: (spec) => selectDiagnostics(spec, 'unset-variable'),
};
