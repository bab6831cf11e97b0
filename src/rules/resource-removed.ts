import { serviceKey } from '../spec/model/build.js';
import { code, codeList } from '../util/words.js';
import { placeOf, startOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { locateField } from './shared/changes.js';

export const resourceRemoved: Rule = {
  id: 'resource-removed',
  severity: 'warning',
  breaking: true,
  summary: 'A resource is removed or renamed.',
  reason:
    'The platform keeps the old resource in the Plan until someone removes it, and takes a new name for a new resource.',
  *compare({ base, head, services }) {
    if (!head) {
      const names = base.services.map(({ name }) => name);
      if (names.length > 0)
        yield {
          message: `This spec is deleted, with ${codeList(names)}. Its Plan stays on the platform.`,
          at: startOf(base.file),
        };
      return;
    }
    for (const { base: old, head: current } of services) {
      if (old && !current) {
        yield {
          message: `${code(old.name)} is removed. It stays in the Plan until it is removed there too.`,
          at: locateField(head, head.root, 'services'),
        };
      } else if (old && current && serviceKey(old) !== serviceKey(current)) {
        const message = `${code(old.name)} is renamed to ${code(current.name)}. To the platform that is a new resource, and the old one stays.`;
        yield { message, at: placeOf(current.nameNode) };
      }
    }
  },
};
