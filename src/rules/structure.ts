import { memoize } from '../collections.js';
import { checkShape } from '../schema/check.js';
import { composeShape } from '../schema/compose.js';
import { explainFaults } from '../schema/explain.js';
import { planShape } from '../schema/plan.js';
import { compose, plan } from '../schema/validators.js';
import type { Spec } from '../spec/model.js';
import type { Problem, ReadProblem } from '../yaml/places.js';
import { conditionalKeys, doubtfulValues } from './conditions.js';
import { CLOUD_KEY } from './example.js';
import type { Rule } from './rule.js';

const schemaProblems = memoize(({ root, kind, problems }: Spec): ReadProblem[] => {
  if (!root) return problems;
  const faults = kind === 'compose' ? checkShape(root, composeShape, compose) : checkShape(root, planShape, plan);
  return [...problems, ...explainFaults(faults, kind === 'compose' ? 'compose' : 'plan')];
});

function schemaRule(rule: Rule, more?: (spec: Spec) => Iterable<Problem>): Rule {
  return {
    ...rule,
    check: (spec) => [...schemaProblems(spec).filter((problem) => problem.rule === rule.id), ...(more?.(spec) ?? [])],
  };
}

export const structureRules: Rule[] = [
  schemaRule({
    id: 'unknown-key',
    severity: 'warning',
    summary: 'A key is misspelt, misplaced or unknown.',
    reason:
      'The platform ignores it without a word, so a layer with `scopes:` applies everywhere. It is an error where Compose refuses the key, or where the key that was meant is required.',
    example: {
      in: 'helm',
      diff: ` layeredChartValues:\n   - values: { replicas: 1 }\n-  - scopes:\n+  - scope:\n       ${CLOUD_KEY}: aws\n     values: { class: gp3 }`,
    },
  }),
  schemaRule(
    {
      id: 'missing-key',
      severity: 'error',
      summary: 'A required key is missing or empty.',
      reason:
        "The build stops. Inside most compose tags it is a warning, since the vendor's compose schema is not published.",
      example: {
        in: 'service',
        diff: ' kustomizeConfiguration:\n   artifactsLocalPath: deploy\n+  kustomizePath: /overlays/prod',
      },
    },
    conditionalKeys,
  ),
  schemaRule({
    id: 'wrong-type',
    severity: 'error',
    summary: 'A value has the wrong type, such as a number where text is needed.',
    reason:
      'The platform converts nothing: an unquoted `defaultValue: 3` fails the build. In a compose tag, one scalar for another is a warning.',
    example: { in: 'parameter', diff: ' type: Float64\n-defaultValue: 3\n+defaultValue: "3"' },
  }),
  schemaRule(
    {
      id: 'invalid-value',
      severity: 'error',
      summary: 'A value is not among those that its field takes.',
      reason:
        'The build stops. It is a warning where only the case differs, or where the list of values may be incomplete.',
      example: { in: 'parameter', diff: '-type: Integer\n+type: Int\n defaultValue: "3"' },
    },
    doubtfulValues,
  ),
  schemaRule({
    id: 'duplicate-key',
    severity: 'warning',
    summary: 'A map has the same key twice.',
    reason:
      'In a Plan the last one wins and the first is lost whole. Compose refuses the file, so there it is an error.',
    example: {
      in: 'values',
      diff: '-image: { repository: app }\n-image: { tag: v2 }\n+image: { repository: app, tag: v2 }',
    },
  }),
  schemaRule({
    id: 'deprecated',
    severity: 'notice',
    summary: 'A tag or field is deprecated.',
    reason: 'It still works, and has a successor.',
    example: {
      in: 'compose top',
      diff: '-x-omnistrate-integrations:\n-  - omnistrateLogging\n+x-customer-integrations:\n+  logs:',
    },
  }),
  schemaRule({
    id: 'ignored-key',
    severity: 'notice',
    summary: 'A key is valid, but the platform ignores it.',
    reason: 'What it asks for does not happen in a deployment.',
    example: { in: 'compose service', diff: '-container_name: web' },
  }),
];
