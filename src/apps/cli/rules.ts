import type { Options } from '../../core/commands/options.js';
import { settingsFor, workingDirectory } from '../../core/commands/options.js';
import { RULE_GROUPS } from '../../core/rules.js';
import { ruleOf } from '../../modules/policy/policy.js';
import { joinParagraphs, type Paint } from '../../reporters/text/report.js';
import type { Rule } from '../../rules/rule.js';
import { directoryTree, findWorkTree } from '../../source/directory.js';
import { UsageError } from '../../util/errors.js';
import { stringify } from '../../util/json.js';
import { visible } from '../../util/safe-text.js';
import { nearest } from '../../util/words.js';

type Listed = Pick<Rule, 'id' | 'severity' | 'summary' | 'reason' | 'breaking'>;

/** Every rule and policy in a line, or the named ones with their reasons. */
export function listRules(ids: string[], format: string, paint: Paint, options: Options): string {
  const groups: Record<string, Listed[]> = { ...RULE_GROUPS, "This repository's policies": policiesAt(options) };
  const all = Object.values(groups).flat();
  const known = all.map(({ id }) => id);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown)
    throw new UsageError(
      `There is no rule ${unknown}. ${nearest(unknown, known) ? `Did you mean ${nearest(unknown, known)}?` : 'See scopediff rules.'}`,
    );
  const chosen = all.filter(({ id }) => ids.length === 0 || ids.includes(id));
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
    Object.entries(groups)
      .filter(([, rules]) => rules.length > 0)
      .map(([title, rules]) => [
        paint('bold', title),
        ...rules.map(
          ({ id, severity, summary }) => `  ${id.padEnd(width)}  ${paint(severity, severity.padEnd(7))}  ${summary}`,
        ),
      ]),
  );
}

function policiesAt(options: Options): Listed[] {
  const cwd = workingDirectory(options);
  const { policies = [] } = settingsFor(directoryTree(findWorkTree(cwd) ?? cwd), options).settings;
  const inOneLine = (text: string): string => visible(text.trim().replace(/\s+/g, ' '));
  return policies.flatMap(({ id, severity, message, assert }) =>
    severity === 'off'
      ? []
      : {
          id: ruleOf({ id }),
          severity,
          summary: inOneLine(message ?? assert),
          reason: `It asserts: ${inOneLine(assert)}`,
        },
  );
}
