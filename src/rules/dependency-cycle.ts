import { findService } from '../spec/model/build.js';
import { code } from '../util/words.js';
import { toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { findCycles } from './shared/cycles.js';

export const dependencyCycle: Rule = {
  id: 'dependency-cycle',
  severity: 'error',
  summary: 'Resources depend on each other in a circle.',
  reason: 'Dependencies are created first, so none of them can be.',
  *check(spec) {
    const cycles = findCycles(
      spec.services,
      ({ dependsOn }) => dependsOn,
      ({ value }) => findService(spec.services, String(value)),
    );
    for (const { cycle, edge } of cycles) {
      const names = cycle.map(({ name }) => code(name));
      yield { message: `These dependencies form a circle: ${names.join(' → ')}. Remove one.`, at: toPlace(edge) };
    }
  },
};
