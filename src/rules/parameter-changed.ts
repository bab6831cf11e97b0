import type { Parameter, Service } from '../spec/model/model.js';
import { scopeText } from '../spec/model/parameters.js';
import { isSecretParameter } from '../spec/secrets/known.js';
import { code, codeList } from '../util/words.js';
import { field, fieldIsTrue, fieldText, type Node } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import { limitOf } from './invalid-parameter.js';
import type { Comparison, Rule } from './rule.js';
import { mappedKeys } from './unknown-parameter.js';

export const newRequiredParameter: Rule = {
  id: 'new-required-parameter',
  severity: 'warning',
  breaking: true,
  summary: 'An existing resource gets a required parameter that has no default.',
  reason: 'Running instances cannot be upgraded until each is given a value.',
  example: {
    change: true,
    in: 'parameter',
    diff: ' type: String\n required: true\n-defaultValue: small',
  },
  *compare(change) {
    for (const { head, old, parameter } of declaredParameters(change)) {
      // A parent that feeds it supplies the value, and has its own finding if it cannot.
      const fed = change.head && mappedKeys(change.head).get(head)?.has(parameter.key);
      if (!needsValue(parameter) || (old && needsValue(old)) || fed) continue;
      const how = !old
        ? 'is new, required and has no default'
        : old.required
          ? 'is required and loses its default'
          : 'becomes required and has no default';
      const message = `The parameter ${code(parameter.key)} of ${code(head.name)} ${how}, so running instances need a value before they can upgrade.`;
      yield { message, at: placeOf(parameter.keyNode) };
    }
  },
};

export const parameterChanged: Rule = {
  id: 'parameter-changed',
  severity: 'warning',
  breaking: true,
  summary: 'A parameter changes its type, accepts less than before, or can no longer be modified.',
  reason: 'Values that running instances hold, or that API clients send, may no longer be valid.',
  example: {
    change: true,
    in: 'parameter',
    diff: ' type: String\n defaultValue: small\n-options: [small, medium, large]\n+options: [small, large]',
  },
  *compare(change) {
    for (const { head, old, parameter } of declaredParameters(change)) {
      for (const [what, node] of old ? narrowings(old, parameter) : []) {
        yield {
          message: `The parameter ${code(parameter.key)} of ${code(head.name)} ${what}.`,
          at: placeOf(node ?? parameter.keyNode),
        };
      }
    }
  },
};

export const parameterRemoved: Rule = {
  id: 'parameter-removed',
  severity: 'warning',
  breaking: true,
  summary: 'A parameter is removed, or its key is renamed.',
  reason: 'What customers chose for it is lost, and API clients that send it break.',
  example: {
    change: true,
    in: 'service',
    diff: ' apiParameters:\n-  - { key: size, type: String, defaultValue: small }\n+  - { key: tier, type: String, defaultValue: small }',
  },
  *compare(change) {
    for (const [base, head] of survivingServices(change)) {
      const gone = [...base.parameters.keys()].filter((key) => !head.parameters.has(key)).reverse();
      for (const key of gone) {
        yield {
          message: `The parameter ${code(key)} of ${code(head.name)} is removed, and with it what customers chose.`,
          at: placeOf(head.nameNode),
        };
      }
    }
  },
};

/** The services that both sides have, renamed or not. */
export function survivingServices({ services }: Comparison): [Service, Service][] {
  return services.flatMap((pair) => (pair.base && pair.head ? [[pair.base, pair.head]] : []));
}

/** Each parameter of a surviving service, with its declaration in the base if it had one. */
function declaredParameters(change: Comparison): { head: Service; old?: Parameter; parameter: Parameter }[] {
  return survivingServices(change).flatMap(([base, head]) => {
    const earlier = new Map(base.declared.map((parameter) => [parameter.key, parameter]));
    return head.declared.map((parameter) => ({ head, old: earlier.get(parameter.key), parameter }));
  });
}

function needsValue({ required, defaultNode }: Parameter): boolean {
  return required && !defaultNode;
}

function* narrowings(old: Parameter, current: Parameter): Iterable<[string, Node | undefined]> {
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
    const [before, after] = [limitOf(old, name), limitOf(current, name)];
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
