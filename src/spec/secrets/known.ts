import { cached, memoize } from '../../util/collections.js';
import { field, fieldText, type Node, scalarText, select, walk } from '../../yaml/nodes.js';
import { textOf } from '../../yaml/places.js';
import { variablesIn } from '../model/env-file.js';
import type { Parameter, Spec } from '../model/model.js';
import { parameterOf } from '../scopes/matrix.js';
import { isDistinctive, isLiteral } from './literal.js';
import { isSecretAt, isSecretName, namesSecret } from './names.js';
import type { Stretch } from './stretches.js';

/** What is known to be secret in one run. */
export interface Secrets {
  /** Where a text holds a literal that some spec keeps under a secret's name. */
  within(text: string): Stretch[];
  /** Whether a line of a spec shows any such literal, however short or common. */
  isOnLine(line: string): boolean;
  /** The `name`s in the maps under a key. The `value` beside one is compared alone, and may be in another layer. */
  labelsUnder(key: string): string[];
  /** Patterns from the `mask` setting. */
  paths: string[][];
}

interface Literal {
  text: string;
  /** It is masked under any other name too. */
  recognisable: boolean;
}

/** The keys that name the `value` beside them. */
export const PAIR_NAMES = ['name', 'key', 'type'];
/** The label of a Kubernetes Secret. */
export const SECRET_KIND = 'kind=';
const SECRET_PLACES = [
  'secrets.*.file',
  ...['', '.source', '.target', '.mountPath'].map((key) => `services.*.secrets.*${key}`),
];
const FILLED_VARIABLE = /^(?:([\w.-]+)=)?(\$\{\w+\}|(?:\{\{ *)?\$var\.(\w+)(?: *\}\})?)$/;
const SHORTEST_INSIDE_TEXT = 8;

export function collectSecrets(specs: Spec[], paths: string[][]): Secrets {
  const all = specs.flatMap((spec) => secretLiterals(spec));
  const literals = new Set(all.flatMap(({ text, recognisable }) => (recognisable ? withEncoding(text) : [])));
  // Indexed by their first characters, so that a text is scanned once however many there are.
  const lengths = new Map<string, Set<number>>();
  for (const literal of [...literals].filter(({ length }) => length >= SHORTEST_INSIDE_TEXT)) {
    const prefix = literal.slice(0, SHORTEST_INSIDE_TEXT);
    lengths.set(prefix, (lengths.get(prefix) ?? new Set<number>()).add(literal.length));
  }
  const within = (text: string): Stretch[] => {
    if (literals.has(text)) return [[0, text.length]];
    const found: Stretch[] = [];
    for (let start = 0; lengths.size > 0 && start + SHORTEST_INSIDE_TEXT <= text.length; start++) {
      for (const length of lengths.get(text.slice(start, start + SHORTEST_INSIDE_TEXT)) ?? []) {
        if (literals.has(text.slice(start, start + length))) found.push([start, start + length]);
      }
    }
    return found;
  };
  const lastKeys = paths.map((pattern) => pattern.at(-1) as string);
  const isOnLine = (line: string): boolean =>
    all.some(({ text }) => line.includes(text)) || lastKeys.some((key) => key.includes('*') || line.includes(key));
  const labelsUnder = (key: string): string[] => specs.flatMap((spec) => [...(pairLabels(spec).get(key) ?? [])]);
  return { within, isOnLine, labelsUnder, paths };
}

export function isSecretParameter({
  hidden,
  key,
  type,
  default: text,
}: Pick<Parameter, 'hidden' | 'key' | 'type' | 'default'>): boolean {
  return hidden || (type !== 'boolean' && (text ? namesSecret(key, text) : isSecretName(key)));
}

/** A literal, and what `base64encode` makes of it. */
export function withEncoding(literal: string): string[] {
  return literal === '' ? [] : [literal, Buffer.from(literal).toString('base64')];
}

/** The `value` of a map such as `{ name: DB_PASSWORD, value: … }`. */
export function pairedSecret(node: Node): Node | undefined {
  const value = field(node, 'value');
  const text = scalarText(value);
  return text !== undefined && PAIR_NAMES.some((name) => namesSecret(fieldText(node, name) ?? '', text))
    ? value
    : undefined;
}

const pairLabels = memoize((spec: Spec): Map<string, Set<string>> => {
  const labels = new Map<string, Set<string>>();
  for (const { values } of spec.resources.flatMap(({ layers }) => layers)) {
    walk(values, (node, _keys, entry) => {
      if (node.kind !== 'map' || (!entry && node !== values)) return;
      const own = PAIR_NAMES.flatMap((name) => fieldText(node, name) ?? []);
      for (const label of fieldText(node, 'kind') === 'Secret' ? [...own, SECRET_KIND] : own)
        cached(labels, entry?.name ?? '', () => new Set()).add(label);
    });
  }
  return labels;
});

const secretLiterals = memoize((spec: Spec): Literal[] => {
  const found: Literal[] = [];
  const note = (node: Node | undefined, mayBeName = false): void => {
    const text = scalarText(node);
    if (node?.kind !== 'scalar' || text === undefined || !isLiteral(text)) return;
    // An anchored secret reaches other keys through its aliases, whatever it looks like.
    const anchored = /&\S+ +$/.test(node.source.text.slice(Math.max(0, node.start - 60), node.start));
    const recognisable =
      !(mayBeName && /^[a-z\d]+(-[a-z\d]+)+$/.test(text.slice(0, 253))) && (anchored || isDistinctive(text));
    for (const spelling of [text, node.plain ? textOf(node) : text]) found.push({ text: spelling, recognisable });
  };
  const visit = (node: Node, keys: readonly string[]): void => {
    if (node.kind === 'map') note(pairedSecret(node));
    const text = scalarText(node);
    const [, name, assigned] = (keys.at(-1) === 'environment' && /^([\w.-]+)=(.*)$/s.exec(text ?? '')) || [];
    if (node.kind === 'scalar' && name && assigned) visit({ ...node, value: assigned, plain: false }, [name]);
    // What stands under `…Secret` is as often the name of one, which other keys repeat in the open.
    if (text !== undefined && isSecretAt(keys, text) && !/^(parameterDependencyMap|scope)$/i.test(keys.at(-2) ?? '')) {
      note(node, !isSecretName(keys.at(-1) ?? '') || /secrets?$/i.test(keys.at(-1) ?? ''));
    }
  };
  // The name of a parameter is no secret, whatever it looks like. Nor is the place where a secret is kept.
  const names = new Set<Node>([
    ...spec.services.flatMap(({ declared }) => declared.map(({ keyNode }) => keyNode)),
    ...SECRET_PLACES.flatMap((path) => select(spec.root, path)),
  ]);
  walk(spec.root, (node, keys) => names.has(node) || visit(node, keys));
  for (const file of [...(spec.envFiles?.values() ?? []), ...(spec.dotEnv ? [spec.dotEnv] : [])])
    for (const { name, value } of variablesIn(file)) visit(value, [name]);
  // What fills a secret is one, whatever its own name.
  const fillers = new Map(spec.dotEnv ? variablesIn(spec.dotEnv).map(({ name, value }) => [`\${${name}}`, value]) : []);
  for (const { node, parameters } of spec.services) {
    walk(field(node, 'environment') ?? field(node, 'environmentVariables'), (one, keys) => {
      const [, name = keys[0] ?? '', written = '', key = ''] = FILLED_VARIABLE.exec(scalarText(one) ?? '') ?? [];
      const text = isSecretName(name) && scalarText(fillers.get(written) ?? parameters.get(key)?.defaultNode);
      if (text && namesSecret(name, text))
        found.push({ text, recognisable: isDistinctive(text) || /[a-z]\d|\d[a-z]/i.test(text) });
    });
  }
  for (const attachment of spec.attachments) {
    const text = attachment.kind === 'secret' ? attachment.file.text?.text.trim() : undefined;
    if (text) found.push({ text, recognisable: isDistinctive(text) });
  }
  for (const { declared } of spec.services)
    for (const parameter of declared.filter(isSecretParameter)) note(parameter.defaultNode);
  for (const resource of spec.resources) {
    // The values of a tested parameter are shown as scopes, also where it feeds a password.
    const tested = new Set(
      resource.layers.flatMap(({ conditions }) =>
        conditions.map(({ dimension = '' }) => parameterOf(resource, dimension)),
      ),
    );
    tested.delete(undefined);
    const noteFed = (node: Node, keys: readonly string[]): void => {
      const parameter = parameterOf(resource, /\$(var\.[\w-]+)/.exec(scalarText(node) ?? '')?.[1] ?? '');
      if (tested.has(parameter) && !parameter?.options && isSecretAt(keys, parameter?.default ?? ''))
        note(parameter?.defaultNode);
    };
    for (const layer of resource.layers) {
      if (tested.size > 0) walk(layer.values, noteFed);
      if (layer.valuesFile || layer.parameter) walk(layer.values, visit);
      // What a scope compares a secret with is that secret.
      for (const { dimension = '', value } of layer.conditions) {
        const parameter = parameterOf(resource, dimension);
        const testsSecret =
          dimension.startsWith('secret.') || (parameter && isSecretParameter(parameter) && !parameter.options);
        if (!testsSecret || /^(true|false|\*|)$/.test(value)) continue;
        for (const text of [value, parameter?.default || value]) found.push({ text, recognisable: true });
      }
    }
  }
  return found;
});
