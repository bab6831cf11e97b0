import { ENV_FILE_MARK } from '../spec/model/compose-files.js';
import { code } from '../util/words.js';
import { walk } from '../yaml/nodes.js';
import type { Problem } from '../yaml/places.js';
import { placeOf } from '../yaml/places.js';
import { type Rule, readingRule } from './rule.js';

const PLAN_WORD =
  /^(helm(Chart(Configuration)?)?|operator(CRDConfiguration)?|terraform(Configurations)?|kustomize(Configuration)?)$/;

export const composeRules: Rule[] = [
  readingRule({
    id: 'missing-file',
    severity: 'warning',
    summary: 'An `env_file`, config or secret file of a compose spec is not in the repository.',
    reason:
      'The build stops, unless a step before it writes the file. For one that git ignores that is likely, so it is a notice.',
    example: {
      in: 'compose service',
      files: { 'web.env': 'MODE=prod\n' },
      diff: '-env_file: app.env\n+env_file: web.env',
    },
  }),
  readingRule({
    id: 'unset-variable',
    severity: 'notice',
    summary: 'A compose spec with `env_file` uses a `${NAME}` that no env file sets.',
    reason:
      'CI may set it, and otherwise it is empty. In a hook script it is a warning, since a shell variable was probably meant.',
    example: {
      in: 'compose service',
      files: { '.env': 'DB_HOST=db\n' },
      diff: ' env_file: .env\n environment:\n-  HOST: ${DB_HOTS}\n+  HOST: ${DB_HOST}',
    },
  }),
  {
    id: 'env-file-in-plan',
    severity: 'error',
    summary: 'The text `env_file:` stands somewhere in a Plan spec.',
    reason:
      "On seeing it, even in a comment, the vendor's `build` command hands the file to Docker Compose, which refuses a Plan.",
    example: { in: 'values', diff: '-env_file: /etc/app.env\n+"env_file": /etc/app.env' },
    *check({ kind, root }) {
      const start = root?.source.text.indexOf(ENV_FILE_MARK) ?? -1;
      if (kind === 'compose' || !root || start < 0) return;
      const message =
        '`env_file:` makes the build treat this Plan as a compose file. Reword it, or put the key in quotes.';
      yield { message, at: placeOf({ source: root.source, start }) };
    },
  },
  {
    id: 'taken-for-plan',
    severity: 'warning',
    summary: 'A compose spec has a key such as `operator`, `helm` or `terraform`.',
    reason:
      "Such a key, at any depth, makes the vendor's `build` and `deploy` take the file for a Plan spec, unless they are told its type.",
    example: { in: 'compose service', diff: ' labels:\n-  operator: acme\n+  operated-by: acme' },
    check({ kind, root }) {
      const problems: Problem[] = [];
      if (kind !== 'compose' || !/(helm|operator|terraform|kustomize)\w*["']? ?:/.test(root?.source.text ?? ''))
        return problems;
      walk(root, (_node, _keys, entry) => {
        if (!entry || !PLAN_WORD.test(entry.name)) return;
        const message = `The key ${code(entry.name)} makes the build take this file for a Plan. Rename it, or pass \`--spec-type DockerCompose\`.`;
        problems.push({ message, at: placeOf(entry.key) });
      });
      return problems;
    },
  },
];
