import type { Parameter } from '../spec/model/model.js';
import { scopeText } from '../spec/model/parameters.js';
import { isSecretParameter } from '../spec/secrets/known.js';
import { code, codeList } from '../util/words.js';
import { field, fieldIsTrue, fieldText, type Node } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { pairParameters } from './shared/changes.js';
import { getParameterLimit } from './shared/parameters.js';

export const parameterChanged: Rule = {
  id: 'parameter-changed',
  severity: 'warning',
  breaking: true,
  summary: 'A parameter changes its type, accepts less than before, or can no longer be modified.',
  reason: 'Values that running instances hold, or that API clients send, may no longer be valid.',
  *compare(change) {
    for (const { head, old, parameter } of pairParameters(change)) {
      for (const [description, node] of old ? findRestrictions(old, parameter) : []) {
        yield {
          message: `The parameter ${code(parameter.key)} of ${code(head.name)} ${description}.`,
          at: placeOf(node ?? parameter.keyNode),
        };
      }
    }
  },
};

function* findRestrictions(old: Parameter, current: Parameter): Iterable<[string, Node | undefined]> {
  const { node } = current;
  if (old.type !== current.type) {
    const [before, after] = [old, current].map((side) => code(fieldText(side.node, 'type') ?? side.type));
    yield [`changes its type from ${before} to ${after}`, field(node, 'type')];
  }
  const options = field(node, 'options') ?? field(node, 'labeledOptions');
  const allowed = new Set(current.options?.map((option) => scopeText(option, current)));
  const dropped = old.options?.filter((option) => !allowed.has(scopeText(option, current)));
  if (current.options && !dropped) yield ['is now limited to a list of options', options];
  if (current.options && dropped?.length) {
    yield [
      `no longer accepts ${isSecretParameter(current) ? 'some of its options' : codeList(dropped, 'or')}`,
      options,
    ];
  }
  for (const name of ['min', 'max', 'minLength', 'maxLength']) {
    const [before, after] = [getParameterLimit(old, name), getParameterLimit(current, name)];
    if (after === undefined || (before !== undefined && (name.startsWith('min') ? after <= before : after >= before)))
      continue;
    yield [
      before === undefined ? `gets a \`${name}\` of ${after}` : `narrows \`${name}\` from ${before} to ${after}`,
      field(node, 'limits', name),
    ];
  }
  const regex = fieldText(node, 'regex');
  if (regex && regex !== fieldText(old.node, 'regex'))
    yield ['gets a new `regex`, which values in use may not match', field(node, 'regex')];
  if (fieldIsTrue(old.node, 'modifiable') && !fieldIsTrue(node, 'modifiable'))
    yield ['can no longer be modified', field(node, 'modifiable')];
}
