import { ENV_FILE_MARKER } from '../spec/model/compose-files.js';
import { toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';

export const envFileInPlan: Rule = {
  id: 'env-file-in-plan',
  severity: 'error',
  summary: 'The text `env_file:` stands somewhere in a Plan spec.',
  reason:
    "On seeing it, even in a comment, the vendor's `build` command hands the file to Docker Compose, which refuses a Plan.",
  *check({ kind, root }) {
    const start = root?.source.text.indexOf(ENV_FILE_MARKER) ?? -1;
    if (kind === 'compose' || !root || start < 0) return;
    const message =
      '`env_file:` makes the build treat this Plan as a compose file. Reword it, or put the key in quotes.';
    yield { message, at: toPlace({ source: root.source, start }) };
  },
};
