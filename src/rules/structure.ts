import { isRewrittenByCompose } from '../spec/model/compose-files.js';
import type { Spec } from '../spec/model/model.js';
import { checkShape } from '../spec/schema/check.js';
import { composeShape } from '../spec/schema/compose.js';
import { explainFaults } from '../spec/schema/explain.js';
import { planShape } from '../spec/schema/plan.js';
import { compose, plan } from '../spec/schema/validators.js';
import { memoize } from '../util/collections.js';
import type { ReadProblem } from '../yaml/places.js';
import { CLOUD_KEY } from './example.js';
import type { Rule } from './rule.js';
import { breachesOf } from './shared/constraints/index.js';

const structureProblems = memoize((spec: Spec): ReadProblem[] => {
  const { root, kind, problems, links } = spec;
  if (!root) return problems;
  const faults = kind === 'compose' ? checkShape(root, composeShape, compose) : checkShape(root, planShape, plan);
  const ofCompose = isRewrittenByCompose(spec) ? 'rewritten compose' : 'compose';
  return [...problems, ...explainFaults(faults, kind === 'compose' ? ofCompose : 'plan', links), ...breachesOf(spec)];
});

function schemaRule(rule: Rule): Rule {
  return { ...rule, check: (spec) => structureProblems(spec).filter((problem) => problem.rule === rule.id) };
}

export const structureRules: Rule[] = [
  schemaRule({
    id: 'unknown-key',
    severity: 'warning',
    summary: 'A key is misspelt, misplaced or unknown.',
    reason:
      'The platform ignores it without a word, so a layer with `scopes:` applies everywhere. It is an error where Compose refuses the key, or where the key that was meant is required. In a map that may have more keys than are published, it is a notice.',
    example: {
      in: 'helm',
      diff: ` layeredChartValues:\n   - values: { replicas: 1 }\n-  - scopes:\n+  - scope:\n       ${CLOUD_KEY}: aws\n     values: { class: gp3 }`,
    },
  }),
  schemaRule({
    id: 'missing-key',
    severity: 'error',
    summary: 'A required key is missing or empty.',
    reason:
      "The build stops. It is a warning inside most compose tags, whose schema is not published, and where only the vendor's prose asks for the key.",
    example: {
      in: 'service',
      diff: ' kustomizeConfiguration:\n   artifactsLocalPath: deploy\n+  kustomizePath: /overlays/prod',
    },
  }),
  schemaRule({
    id: 'wrong-type',
    severity: 'error',
    summary: 'A value has the wrong type, such as a number where text is needed.',
    reason:
      'The platform converts nothing: an unquoted `defaultValue: 3` fails the build. In a compose tag, one scalar for another is a warning.',
    example: { in: 'parameter', diff: ' type: Float64\n-defaultValue: 3\n+defaultValue: "3"' },
  }),
  schemaRule({
    id: 'invalid-value',
    severity: 'error',
    summary: 'A value is not among those that its field takes, lacks its form, or contradicts another.',
    reason:
      'The build stops. It is a warning where only the case differs or nothing shows that the platform refuses it, and a notice where the list of values is open.',
    example: { in: 'parameter', diff: '-type: Integer\n+type: Int\n defaultValue: "3"' },
  }),
  schemaRule({
    id: 'undefined-name',
    severity: 'error',
    summary: 'A compose service uses a volume, config, secret or network that the file does not define.',
    reason:
      "The vendor's CLI refuses the file before it uploads it. For a network, which the platform ignores, it is a warning.",
    example: { in: 'compose service', diff: ' volumes:\n-  - data:/data\n+  - ./data:/data' },
  }),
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
