import type { Rule } from './rule.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const unreadLayer: Rule = {
  id: 'unread-layer',
  severity: 'warning',
  summary: 'The values of a layer could not be read, for lack of access or of a network.',
  reason: 'The layer is never taken as empty, so nothing is claimed about the scopes where it applies.',
  dependsOnAccess: true,
  check: (spec) => selectDiagnostics(spec, 'unread-layer'),
};
