import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatScopes } from '../../../src/spec/scopes/format.ts';
import { toMatrixNames } from '../../../src/spec/scopes/matrix.ts';
import { listScopes } from '../../../src/spec/scopes/scopes.ts';
import { ScopeSpace } from '../../../src/spec/scopes/space.ts';
import { toWhen } from '../../../src/spec/scopes/when.ts';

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

/** Tests a scope against formatted text, by parsing the English independently of the formatter. */
function matchesText(formatted, scope) {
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
  return formatted.split('; or ').some((alternative) => {
    if (alternative === 'all scopes') return true;
    const { conditions, places } = (
      /^for (?<conditions>.+?)(?:, (?:in |(?=everywhere))(?<places>.+))?$/.exec(alternative) ??
      /^(?<places>.+?)(?:, for (?<conditions>.+))?$/.exec(alternative)
    ).groups;
    const [, except, list] = /^(everywhere except )?(.*)$/.exec(places ?? '');
    return (!places || items(list).some(isAt) !== Boolean(except)) && (conditions?.split(' and ').every(holds) ?? true);
  });
}

test('a formatted set of scopes parses back to the same set', () => {
  const some = (values) => fc.oneof(fc.constant(values), fc.subarray(values, { minLength: 1 }));
  const places = [...matrix.regions].flatMap(([cloud, regions]) => regions.map((region) => `${cloud} ${region}`));
  const anyCube = fc.tuple(some(places), ...[...matrix.others.values()].map(some));
  const property = fc.property(fc.array(anyCube, { minLength: 1, maxLength: 3 }), (cubes) => {
    const chosen = scopes.filter((scope) => {
      const [cloud, region, ...rest] = scope.values();
      return cubes.some((cube) => [`${cloud} ${region}`, ...rest].every((value, index) => cube[index].includes(value)));
    });
    const space = new ScopeSpace(matrix);
    const formatted = formatScopes(
      toWhen(space, space.union(chosen.map((scope) => space.singleton(scope)))),
      toMatrixNames(matrix),
    );
    fc.pre(!formatted.endsWith('more cases'));
    expect(
      scopes.filter((scope) => matchesText(formatted, scope)),
      formatted,
    ).toEqual(chosen);
  });
  fc.assert(property, { seed: 12, numRuns: 400 });
});
