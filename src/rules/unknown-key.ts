import { toPlaceKey } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { isPartiallyRead, selectDiagnostics } from './shared/diagnostics.js';

export const unknownKey: Rule = {
  id: 'unknown-key',
  severity: 'warning',
  summary: 'A key is misspelt, misplaced or unknown.',
  reason:
    'The platform ignores it without a word, so a layer with `scopes:` applies everywhere. It is an error where Compose refuses the key, or where the key that was meant is required. In a map that may have more keys than are published, it is a notice.',
  check(spec) {
    // A typo in a required key is one mistake. `missing-key` reports it, if that rule runs.
    const missingKeys = isPartiallyRead(spec) ? [] : selectDiagnostics(spec, 'missing-key');
    const reported = new Set(missingKeys.map(({ at }) => toPlaceKey(at)));
    return selectDiagnostics(spec, 'unknown-key').filter(({ at, fix }) => !fix || !reported.has(toPlaceKey(at)));
  },
};
