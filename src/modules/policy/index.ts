import type { Module } from '../module.js';
import { type PolicyRequest, readsBase, toPolicyRuleId } from './policy.js';
import { policyRules } from './rules/index.js';
import type { PolicyTarget } from './target.js';

/** Evaluates a team's own rules, written in CEL, in every scope. */
export const policyModule: Module<PolicyTarget, PolicyRequest> = {
  id: 'policy',
  rules: { Policies: policyRules },
  listCustomRules: ({ policies }) =>
    policies.map((policy) => ({ id: toPolicyRuleId(policy), readsBase: readsBase(policy) })),
  isEnabled: ({ settings, proposed, inherited }) =>
    Boolean(settings.policies.length || proposed?.policies.length || inherited?.unapplied),
  import: () => import('./load.js'),
};
