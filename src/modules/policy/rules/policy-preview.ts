import { groupBy } from '../../../util/collections.js';
import { code, formatList, plural } from '../../../util/words.js';
import type { ModuleRule } from '../../module.js';
import { POLICY_PREVIEW_ID } from '../policy.js';
import type { PolicyTarget } from '../target.js';

export const policyPreview: ModuleRule<PolicyTarget> = {
  id: POLICY_PREVIEW_ID,
  severity: 'notice',
  summary: 'What a policy would find that a pull request adds or edits.',
  reason: 'The Action takes its policies from the base, so a new one judges nothing until it is merged.',
  *check(target) {
    if (target.kind !== 'preview') return;
    const { policy, subjectKind, subjectCount, problems } = target;
    const counts = [...groupBy(problems, ({ severity }) => severity ?? 'error')].map(([severity, { length }]) =>
      plural(length, severity),
    );
    const prefix = `Once merged, the policy ${code(policy.id)} would`;
    const summary = `${prefix} find ${formatList(counts) || 'nothing'} in ${plural(subjectCount, subjectKind)}.`;
    yield { message: summary, at: policy.at };
    for (const { message, at, scoped } of problems) yield { message: `${prefix} say: ${message}`, at, scoped };
  },
};
