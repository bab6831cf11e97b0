import type { Rule } from '../../../rules/rule.js';
import { PREVIEW } from '../policy.js';

/** A policy's own findings have the rule `policy/<id>`. */
export const policyRules: Rule[] = [
  {
    id: 'unproved-parameter',
    severity: 'notice',
    summary: "A policy holds with a parameter's default, and a customer may choose another value.",
    reason:
      'To prove it for each option, name the parameter in the policy\'s `scope`, as in `var.size: "*"`. A parameter without options cannot be proved.',
    example: {
      in: 'values',
      files: { '.scopediff.yaml': 'policies: [{ id: redundant, assert: values.replicas >= 3 }]' },
      diff: '-replicas: $var.replicas\n+replicas: 3',
    },
  },
  {
    id: PREVIEW,
    severity: 'notice',
    summary: 'What a policy would find that a pull request adds or edits.',
    reason: 'The Action takes its policies from the base, so a new one judges nothing until it is merged.',
    example: {
      in: 'proposed settings',
      change: true,
      diff: "-policies: []\n+policies: [{ id: pinned, assert: 'has(service.image)' }]",
    },
  },
];
