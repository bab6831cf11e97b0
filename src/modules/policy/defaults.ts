import type { RuleProblem } from '../../rules/rule.js';
import type { Version } from '../../spec/model/model.js';
import { closedValues } from '../../spec/scopes/matrix.js';
import { unique } from '../../util/collections.js';
import { code, codeList } from '../../util/words.js';
import { placeOf } from '../../yaml/places.js';
import type { Case } from './prove.js';
import type { CompiledPolicy } from './scopes.js';
import { readsValues } from './subjects.js';
import { isOfHead } from './variables/activation.js';

/** Says so where a policy holds only as long as customers leave some parameters alone. */
export function restingOnDefaults(
  policy: CompiledPolicy,
  cases: Case[],
  name: string,
  { resource }: Version,
): RuleProblem[] {
  const holding = cases.filter(({ verdict }) => verdict === 'holds');
  const filled = holding.flatMap(({ set, reads }) =>
    reads
      .filter(isOfHead)
      .flatMap(({ sight }) => (sight.defaults ?? []).map((key) => ({ key, at: () => sight.originIn?.(set)?.at }))),
  );
  // A customer's own document of values may set any key.
  const documents = (holding.length > 0 && readsValues(policy) ? resource.layers : []).flatMap(({ parameter, node }) =>
    parameter ? { key: parameter, at: () => placeOf(node) } : [],
  );
  const all = [...filled, ...documents];
  const at = all[0]?.at();
  if (!at) return [];
  const keys = unique(all.map(({ key }) => key));
  const closed = keys.find((key) => closedValues(resource.service.parameters.get(key)));
  const advice = closed ? ` To prove each option, add ${code(`var.${closed}: "*"`)} to its \`scope\`.` : '';
  const message = `The policy ${code(policy.id)} holds for ${code(name)} with ${codeList(keys, 'and', 4)} at the default, but a customer may choose another value.${advice}`;
  return [{ rule: 'unproved-parameter', message, at }];
}
