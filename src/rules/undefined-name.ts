import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const undefinedName: Rule = {
  id: 'undefined-name',
  severity: 'error',
  summary: 'A compose service uses a volume, config, secret or network that the file does not define.',
  reason:
    "The vendor's CLI refuses the file before it uploads it. For a network, which the platform ignores, it is a warning.",
  needsWholeSpec: true,
  check: (spec) => selectDiagnostics(spec, 'undefined-name'),
};
