import type { Finding } from '../../rules/rule.js';
import { MASKED } from '../../spec/secrets/find.js';
import type { Secrets } from '../../spec/secrets/known.js';
import { isLiteral } from '../../spec/secrets/literal.js';
import { maskText } from '../../spec/secrets/mask.js';
import { cached } from '../../util/collections.js';
import { mapReport, type Report } from './report.js';

/** Our own words, which a secret that happens to read the same must not garble. */
const OWN_WORDS = new Set(['rule', 'severity', 'kind', 'status', 'action', 'field', 'file', 'specs', 'uncompared']);

/** Values are masked where they are compared. This masks all else: messages, names, scopes, chart fields and fixes. */
export function maskReport(report: Report, secrets: Secrets): Report {
  const seen = new Map<string, string>();
  const masked = mapReport(report, (item, key) =>
    typeof item === 'string' && !OWN_WORDS.has(key) ? cached(seen, item, () => maskText(item, secrets)) : item,
  );
  return {
    ...masked,
    findings: masked.findings.map((finding) => (isSafeFix(finding) ? finding : { ...finding, fix: undefined })),
  };
}

/** A fix is shown only if it tells no more than its message does. */
function isSafeFix({ fix, message }: Finding): boolean {
  const text = fix?.text.replace(/^["']|["']$/g, '') ?? '';
  return !text.includes(MASKED) && (message.includes(text) || !isLiteral(text));
}
