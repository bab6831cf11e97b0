// Finds the strings that the platform evaluates, and the `$var`, `$sys` and other expressions in them.

import { type Expression, expressionsIn, parseInterpolation, spell } from '../../spec/model/expressions.js';
import type { Layer, Service, Spec } from '../../spec/model/model.js';
import { memoize } from '../../util/collections.js';
import { field, type ScalarNode, walk } from '../../yaml/nodes.js';
import { narrow, type Problem, placeOf, replacing } from '../../yaml/places.js';

/** A string of a service that the platform evaluates. */
export interface EvaluatedText {
  text: string;
  node: ScalarNode;
  /** The path in lower case, from the service or from the top of a values file. */
  keys: string[];
  service: Service;
  /** Set for a string in a values file. */
  layer?: Layer;
}

export interface ExpressionUse extends EvaluatedText {
  expression: Expression;
}

const NOT_EVALUATED = /^(apiparameters|x-omnistrate-api-params|description|labels)$/;

/** Whether the text is a Helm template that declares a variable with a platform name, such as `$var`. */
export function hasOwnVariables(text: string): boolean {
  return /\$(var|sys|secret|out) ?(:=|, ?\$)/.test(text);
}

export const findEvaluatedTexts = memoize((spec: Spec): EvaluatedText[] => {
  const texts: EvaluatedText[] = [];
  const collect = (service: Service, layer?: Layer): void =>
    walk(layer ? layer.values : service.node, (node, rawKeys, entry) => {
      const isScopeKey = !layer && rawKeys.length === 4 && rawKeys[2]?.toLowerCase() === 'scope';
      const scalar = isScopeKey ? entry?.key : node;
      if (scalar?.kind !== 'scalar' || typeof scalar.value !== 'string' || !/\$|\{\{/.test(scalar.value)) return;
      if (hasOwnVariables(scalar.value)) return;
      const keys = rawKeys.map((key) => key.toLowerCase());
      if (!layer && NOT_EVALUATED.test(keys[0] ?? '')) return;
      // In `NAME=value` the part after the sign is a whole value.
      const isAssignment = spec.kind === 'compose' && keys.join() === 'environment';
      const text = isAssignment ? scalar.value.slice(scalar.value.indexOf('=') + 1) : scalar.value;
      texts.push({ text, node: scalar, keys, service, layer });
    });
  for (const service of spec.services) collect(service);
  for (const { service, layers } of spec.resources)
    for (const layer of layers) if (layer.valuesFile) collect(service, layer);
  return texts;
});

export const findExpressionUses = memoize((spec: Spec): ExpressionUse[] =>
  findEvaluatedTexts(spec).flatMap((evaluated) =>
    expressionsIn(parseInterpolation(evaluated.text)?.segments ?? []).map((expression) => ({
      ...evaluated,
      expression,
    })),
  ),
);

/** Locates a substring, with an optional edit that replaces it. Text in a remote values file is reported at the layer's `path`. */
export function locateText(
  { node, layer }: EvaluatedText,
  substring: string,
  replacement?: string,
): Pick<Problem, 'at' | 'fix'> {
  if (layer?.remote) return { at: placeOf(field(layer.node, 'valuesFile', 'path') ?? layer.node) };
  const span = narrow(node, substring);
  return { at: placeOf(span ?? node), fix: replacement === undefined ? undefined : replacing(span, replacement) };
}

export function locateUse(use: ExpressionUse, replacement?: string): Pick<Problem, 'at' | 'fix'> {
  const { expression } = use;
  return locateText(use, expression.kind === 'call' ? `$func.${expression.name}` : spell(expression), replacement);
}

export function isInChartValues({ keys, layer }: EvaluatedText): boolean {
  return (
    layer !== undefined || keys.includes('chartvalues') || (keys[1] === 'layeredchartvalues' && keys[2] === 'values')
  );
}
