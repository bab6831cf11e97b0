import { UsageError } from '../errors.js';
import { stringify } from '../json.js';
import { joinParagraphs, type Paint } from '../present/text/report.js';
import { RULE_GROUPS, RULES } from '../rules/index.js';
import { nearest } from '../words.js';

/** Every rule in a line, or the named ones with their reasons. */
export function listRules(ids: string[], format: string, paint: Paint): string {
  const known = RULES.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown)
    throw new UsageError(
      `There is no rule ${unknown}. ${nearest(unknown, known) ? `Did you mean ${nearest(unknown, known)}?` : 'See scopediff rules.'}`,
    );
  const chosen = RULES.filter(({ id }) => ids.length === 0 || ids.includes(id));
  if (format === 'json') {
    const rules = chosen.map(({ id, severity, summary, reason, breaking }) => ({
      id,
      severity,
      summary,
      reason,
      breaking,
    }));
    return `${stringify({ version: 1, findings: [], rules }, '')}\n`;
  }
  if (ids.length > 0) {
    return joinParagraphs(
      chosen.map(({ id, severity, summary, reason }) => [
        `${paint('bold', id)} ${paint(severity, severity)}`,
        summary,
        reason,
      ]),
    );
  }
  const width = Math.max(...known.map((id) => id.length));
  return joinParagraphs(
    Object.entries(RULE_GROUPS).map(([title, rules]) => [
      paint('bold', title),
      ...rules.map(
        ({ id, severity, summary }) => `  ${id.padEnd(width)}  ${paint(severity, severity.padEnd(7))}  ${summary}`,
      ),
    ]),
  );
}
