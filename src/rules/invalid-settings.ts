import type { Rule } from './rule.js';
import { validateChoices } from './shared/choices.js';

export const invalidSettings: Rule = {
  id: 'invalid-settings',
  severity: 'error',
  summary: '`.scopediff.yaml` has a mistake.',
  reason:
    'The setting is not applied, and the others still are. A doubtful region in the `matrix` is a warning, and is kept.',
  checkRun: (run) => [
    ...(run.request.problems ?? []),
    ...validateChoices(run).flatMap(({ kind, ...problem }) => (kind === 'invalid' ? problem : [])),
  ],
};
