import {
  entriesOf,
  field,
  fieldIsTrue,
  fieldText,
  itemsOf,
  type Node,
  scalarsOf,
  scalarText,
  select,
} from '../../yaml/nodes.js';
import { exactInteger, type Primitive } from '../../yaml/scalars.js';
import type { Parameter, Service } from './model.js';

export function readParameters(list: Node | undefined): Parameter[] {
  return itemsOf(list).flatMap((node) => {
    const [keyNode] = scalarsOf([field(node, 'key')]);
    if (!keyNode || node.kind !== 'map') return [];
    const type = fieldText(node, 'type')?.toLowerCase() ?? 'string';
    const [defaultNode] = scalarsOf([field(node, 'defaultValue')]);
    const labeled = entriesOf(field(node, 'labeledOptions'));
    const options = scalarsOf([...itemsOf(field(node, 'options')), ...labeled.map(({ value }) => value)]).map(
      ({ value }) => String(value),
    );
    const written = scalarText(defaultNode);
    const byLabel = options.includes(written as string) ? undefined : labeled.find(({ name }) => name === written);
    return {
      key: String(keyNode.value),
      keyNode,
      node,
      type,
      required: fieldIsTrue(node, 'required'),
      default: scalarText(byLabel?.value) ?? written,
      defaultNode,
      options: options.length > 0 ? options : undefined,
      feeds: entriesOf(field(node, 'parameterDependencyMap')),
      hidden: type === 'password' || type === 'secret',
    };
  });
}

/** Gives each parameter that is fed through `parameterDependencyMap` the default of its topmost parent. */
export function feedParameters(services: Service[], find: (name: string) => Service | undefined): void {
  const parents = new Map<Parameter, Parameter>();
  for (const parameter of services.flatMap((service) => service.declared)) {
    for (const { name, value } of parameter.feeds) {
      const child = find(name)?.parameters.get(scalarText(value) ?? '');
      if (child && !parents.has(child)) parents.set(child, parameter);
    }
  }
  for (const service of services) {
    for (const [key, own] of service.parameters) {
      const chain = new Set([own]);
      for (const link of chain) chain.add(parents.get(link) ?? link);
      const top = [...chain].at(-1) as Parameter;
      if (top === own) continue;
      const hidden = [...chain].some((link) => link.hidden);
      const options = top.options ?? own.options;
      service.parameters.set(key, { ...own, default: top.default, defaultNode: top.defaultNode, options, hidden });
    }
  }
}

/** The clouds to which a parameter's declaration limits it. Empty where it does not. */
export function cloudsOfParameter(declaration: Node): string[] {
  return scalarsOf(select(declaration, 'scope.cloudProviders.*')).map(({ value }) => String(value).toLowerCase());
}

export function isNumeric(type: string): boolean {
  return /^(u?int|float)/.test(type);
}

/** A parameter's text as a value of its declared type. Text that does not fit the type stays text. */
export function typedValue(text: string, type: string | undefined): Primitive {
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (!type || !isNumeric(type) || text.length > 300) return text;
  if (/^[-+]?\d+$/.test(text)) return exactInteger(BigInt(text));
  return /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The text that a scope is compared with: `3` rather than `3.0`, `true` rather than `True`. */
export function scopeText(text: string, parameter: Parameter | undefined): string {
  return String(typedValue(text, parameter?.type));
}
