import type { Unreadable } from '../../source/tree.js';
import { code } from '../../util/words.js';
import { createLinePlace, type Diagnostic, type Place } from '../../yaml/places.js';

/** Reports why a file could not be read, under `rule` unless the cause has a more specific rule. */
export function createUnreadableDiagnostic(
  rule: string,
  subject: string,
  path: string,
  { why, cause, line, submodule }: Unreadable,
  at: Place,
  advice = '',
): Diagnostic {
  const message = `${subject} ${code(path)} ${cause}.${advice}`;
  if (submodule)
    return {
      rule: 'unreadable-file',
      severity: 'warning',
      message: `${subject} ${code(path)} ${cause}. Check the submodule out, or give a token for it. In a public repository, the Action reads only public submodules.`,
      at,
    };
  if (why === 'encoding') return { rule: 'file-encoding', message, at: createLinePlace(path, line) };
  return { rule: why === 'too-large' ? 'limit-exceeded' : rule, message, at };
}
