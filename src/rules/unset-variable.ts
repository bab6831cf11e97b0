import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const unsetVariable: Rule = {
  id: 'unset-variable',
  severity: 'notice',
  summary: 'A compose spec with `env_file` uses a `${NAME}` that no env file sets.',
  reason:
    'CI may set it, and otherwise it is empty. It is a warning in a hook script, where a shell variable was probably meant, and for `$var` and the like in an env file or a file that the spec extends or includes.',
  check: (spec) => selectDiagnostics(spec, 'unset-variable'),
};
