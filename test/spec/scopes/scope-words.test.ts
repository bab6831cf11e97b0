import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namesOf } from '../../../src/spec/scopes/matrix.ts';
import { describeWhen } from '../../../src/spec/scopes/scope-words.ts';
import { listScopes } from '../../../src/spec/scopes/scopes.ts';
import { Space } from '../../../src/spec/scopes/space.ts';
import { whenOf } from '../../../src/spec/scopes/when.ts';

const matrix = {
  regions: new Map([
    ['aws', ['us-east-1', 'eu-west-1', 'eu-north-1', '*']],
    ['gcp', ['us-central1', 'europe-west1', 'europe-west4', 'asia-east1']],
    ['azure', ['*']],
  ]),
  others: new Map([
    ['var.tier', ['free', 'pro', 'max']],
    ['var.org', ['acme', 'initech', '*']],
  ]),
};
const scopes = listScopes(matrix);

/** A reader who knows English and nothing of the code. */
function reads(words, scope) {
  const items = (text) => text.split(/(?:, | and | or )(?![^(]*\))/);
  const bare = (text) => items(text.replace(/^\(|\)$/g, '').replaceAll('`', ''));
  const isAt = (place) => {
    const [, cloud, only, except] = /^(\w+)(?: \/ (.+)| \(except (.+)\))?$/.exec(place);
    const region = scope.get('region');
    return (
      cloud === scope.get('cloud') && (only ? bare(only).includes(region) : !except || !bare(except).includes(region))
    );
  };
  const holds = (condition) => {
    const [, name, sign, values] = /^`(\w+)` (=|other than) (.+)$/.exec(condition);
    return bare(values).includes(scope.get(`var.${name}`)) === (sign === '=');
  };
  return words.split('; or ').some((one) => {
    if (one === 'all scopes') return true;
    const { conditions, places } = (
      /^for (?<conditions>.+?)(?:, (?:in |(?=everywhere))(?<places>.+))?$/.exec(one) ??
      /^(?<places>.+?)(?:, for (?<conditions>.+))?$/.exec(one)
    ).groups;
    const [, except, list] = /^(everywhere except )?(.*)$/.exec(places ?? '');
    return (!places || items(list).some(isAt) !== Boolean(except)) && (conditions?.split(' and ').every(holds) ?? true);
  });
}

test('the words for a set of scopes read back as that set', () => {
  const some = (values) => fc.oneof(fc.constant(values), fc.subarray(values, { minLength: 1 }));
  const places = [...matrix.regions].flatMap(([cloud, regions]) => regions.map((region) => `${cloud} ${region}`));
  const box = fc.tuple(some(places), ...[...matrix.others.values()].map(some));
  const property = fc.property(fc.array(box, { minLength: 1, maxLength: 3 }), (boxes) => {
    const chosen = scopes.filter((scope) => {
      const [cloud, region, ...rest] = scope.values();
      return boxes.some((one) => [`${cloud} ${region}`, ...rest].every((value, index) => one[index].includes(value)));
    });
    const space = new Space(matrix);
    const words = describeWhen(whenOf(space, space.union(chosen.map((scope) => space.only(scope)))), namesOf(matrix));
    fc.pre(!words.endsWith('more cases'));
    expect(
      scopes.filter((scope) => reads(words, scope)),
      words,
    ).toEqual(chosen);
  });
  fc.assert(property, { seed: 12, numRuns: 400 });
});
