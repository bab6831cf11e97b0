import type { Parameter } from '../spec/model/model.js';
import { code } from '../util/words.js';
import { toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { pairParameters } from './shared/changes.js';
import { getMappedKeys } from './shared/parameters.js';

export const newRequiredParameter: Rule = {
  id: 'new-required-parameter',
  severity: 'warning',
  breaking: true,
  summary: 'An existing resource gets a required parameter that has no default.',
  reason: 'Running instances cannot be upgraded until each is given a value.',
  *compare(change) {
    for (const { head, old, parameter } of pairParameters(change)) {
      // A parent that maps the parameter supplies the value, and has its own finding if it cannot.
      const isMapped = change.head && getMappedKeys(change.head).get(head)?.has(parameter.key);
      if (!needsValue(parameter) || (old && needsValue(old)) || isMapped) continue;
      const description = !old
        ? 'is new, required and has no default'
        : old.required
          ? 'is required and loses its default'
          : 'becomes required and has no default';
      const message = `The parameter ${code(parameter.key)} of ${code(head.name)} ${description}, so running instances need a value before they can upgrade.`;
      yield { message, at: toPlace(parameter.keyNode) };
    }
  },
};

function needsValue({ required, defaultNode }: Parameter): boolean {
  return required && !defaultNode;
}
