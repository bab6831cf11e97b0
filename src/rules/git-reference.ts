import { isDeferred } from '../spec/model/expressions.js';
import { code } from '../util/words.js';
import { field, fieldEntry, fieldText, type Node, select } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';

export const gitReference: Rule = {
  id: 'git-reference',
  severity: 'warning',
  summary: 'A `gitConfiguration` has no reference, or one that is not written in full.',
  reason: 'The vendor documents only `refs/heads/…`, `refs/tags/…` and `commitSHA`.',
  *check({ root, kind }) {
    const parentPaths = [
      'helmChartConfiguration.layeredChartValues.*.valuesFile',
      'kustomizeConfiguration',
      'terraformConfigurations.*.*',
    ];
    for (const parent of kind === 'compose' ? [] : parentPaths.flatMap((path) => select(root, `services.*.${path}`))) {
      const git = fieldEntry(parent, 'gitConfiguration');
      if (git?.value.kind !== 'map') continue;
      const reference = fieldText(git.value, 'reference');
      if (reference && /^refs\/(?!(heads|tags|pull|merge-requests)\/.)/.test(reference) && !isDeferred(reference)) {
        const message = `${code(reference)} is neither \`refs/heads/<branch>\` nor \`refs/tags/<tag>\`.`;
        yield { message, at: placeOf(field(git.value, 'reference') as Node) };
      } else if (fieldText(git.value, 'commitSHA')) continue;
      else if (!reference)
        yield { message: '`gitConfiguration` has neither `reference` nor `commitSHA`.', at: placeOf(git.key) };
      else if (!reference.startsWith('refs/') && !isDeferred(reference)) {
        const advice = /^[\da-f]{40,64}$/.test(reference)
          ? 'Put a commit under `commitSHA`'
          : `Write ${code(`refs/heads/${reference}`)} or ${code(`refs/tags/${reference}`)}`;
        yield {
          message: `${code(reference)} is not a full reference. ${advice}.`,
          at: placeOf(field(git.value, 'reference') ?? git.key),
        };
      }
    }
  },
};
