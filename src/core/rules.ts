import { SPEC_RULE_GROUPS } from '../rules/index.js';
import type { CustomRule, RuleInfo } from '../rules/rule.js';
import { MODULES } from './modules.js';
import type { Settings } from './settings/settings.js';

/** The rules for specs and those of every module, under the headings of `docs/rules.md`. */
export const RULE_GROUPS: Record<string, RuleInfo[]> = {};
for (const groups of [SPEC_RULE_GROUPS, ...MODULES.map(({ rules }) => rules)])
  for (const [heading, rules] of Object.entries(groups))
    RULE_GROUPS[heading] = [...(RULE_GROUPS[heading] ?? []), ...rules];

export const RULES: RuleInfo[] = Object.values(RULE_GROUPS).flat();
export const RULES_BY_ID: ReadonlyMap<string, RuleInfo> = new Map(RULES.map((rule) => [rule.id, rule]));

/** Lists the rules that a team defines in its settings, such as policies. */
export function listCustomRules(settings: Settings): CustomRule[] {
  return MODULES.flatMap((module) => module.listCustomRules?.(settings) ?? []);
}

/** Whether a word is the id of a built-in rule, or has the form of a custom rule's id. */
export function isRuleId(word: string): boolean {
  return RULES_BY_ID.has(word) || MODULES.some((module) => module.listCustomRules && word.startsWith(`${module.id}/`));
}
