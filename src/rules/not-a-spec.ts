import { code } from '../util/words.js';
import { createLinePlace } from '../yaml/places.js';
import type { Rule } from './rule.js';

export const notASpec: Rule = {
  id: 'not-a-spec',
  severity: 'warning',
  summary: 'A file that was named outright is not an Omnistrate spec.',
  reason: 'It was not checked, which a passing run would otherwise hide.',
  checkRun: ({ loaded }) =>
    loaded.nonSpecs.map((path) => ({
      message: `${code(path)} is not an Omnistrate spec: it has neither a list of \`services\` nor an \`x-omnistrate-\` tag.`,
      at: createLinePlace(path),
    })),
};
