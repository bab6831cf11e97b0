import {
  filterScalars,
  getEntries,
  getField,
  getFieldText,
  getItems,
  getScalarText,
  isFieldTrue,
  type Node,
  selectNodes,
} from '../../yaml/nodes.js';
import { type Primitive, toExactInteger } from '../../yaml/scalars.js';
import type { Parameter, Service } from './model.js';

export function readParameters(list: Node | undefined): Parameter[] {
  return getItems(list).flatMap((node): Parameter[] | Parameter => {
    const [keyNode] = filterScalars([getField(node, 'key')]);
    if (!keyNode || node.kind !== 'map') return [];
    const type = getFieldText(node, 'type')?.toLowerCase() ?? 'string';
    const [defaultNode] = filterScalars([getField(node, 'defaultValue')]);
    const labeled = getEntries(getField(node, 'labeledOptions'));
    const options = filterScalars([...getItems(getField(node, 'options')), ...labeled.map(({ value }) => value)]).map(
      ({ value }) => String(value),
    );
    const rawDefault = getScalarText(defaultNode);
    const byLabel = options.includes(rawDefault as string)
      ? undefined
      : labeled.find(({ name }) => name === rawDefault);
    return {
      key: String(keyNode.value),
      keyNode,
      node,
      type,
      required: isFieldTrue(node, 'required'),
      default: getScalarText(byLabel?.value) ?? rawDefault,
      defaultNode,
      options: options.length > 0 ? options : undefined,
      dependencyMap: getEntries(getField(node, 'parameterDependencyMap')),
      hidden: type === 'password' || type === 'secret',
    };
  });
}

/** Gives each target of a `parameterDependencyMap` the default and options of its topmost parent. */
export function inheritParameterDefaults(services: Service[], find: (name: string) => Service | undefined): void {
  const parents = new Map<Parameter, Parameter>();
  for (const parameter of services.flatMap((service) => service.declared)) {
    for (const { name, value } of parameter.dependencyMap) {
      const child = find(name)?.parameters.get(getScalarText(value) ?? '');
      if (child && !parents.has(child)) parents.set(child, parameter);
    }
  }
  for (const service of services) {
    for (const [key, parameter] of service.parameters) {
      const chain = new Set([parameter]);
      for (const ancestor of chain) chain.add(parents.get(ancestor) ?? ancestor);
      const top = [...chain].at(-1) as Parameter;
      if (top === parameter) continue;
      const isSensitive = [...chain].some((ancestor) => ancestor.hidden);
      const options = top.options ?? parameter.options;
      service.parameters.set(key, {
        ...parameter,
        default: top.default,
        defaultNode: top.defaultNode,
        options,
        hidden: isSensitive,
      });
    }
  }
}

/** Lists the clouds that a parameter is limited to. The list is empty if there is no limit. */
export function getParameterClouds(declaration: Node): string[] {
  return filterScalars(selectNodes(declaration, 'scope.cloudProviders.*')).map(({ value }) =>
    String(value).toLowerCase(),
  );
}

export function isNumericType(type: string): boolean {
  return /^(u?int|float)/.test(type);
}

/** Converts a parameter's text to its declared type. Text that is invalid for the type is returned unchanged. */
export function coerceParameterValue(text: string, type: string | undefined): Primitive {
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (!type || !isNumericType(type) || text.length > 300) return text;
  if (/^[-+]?\d+$/.test(text)) return toExactInteger(BigInt(text));
  return /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Normalizes a value for comparison with a scope: `3.0` becomes `3`, and `True` becomes `true`. */
export function normalizeScopeValue(text: string, parameter: Parameter | undefined): string {
  return String(coerceParameterValue(text, parameter?.type));
}
