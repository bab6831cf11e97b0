import type { ErrorObject } from 'ajv';
import { isDeferred } from '../../../spec/model/expressions.js';
import { stepsOf } from '../../../spec/schema/check.js';
import { isValueMap, type Value } from '../../../spec/scopes/values.js';
import { code, codeList, didYouMean, listOf, nearest } from '../../../util/words.js';
import { type Installed, valueAt } from '../chart/coalesce.js';
import type { SchemaValidator } from './validator.js';

export interface Violation {
  /** From the top chart's values. Steps into a list are its indexes. */
  path: string[];
  keyword: string;
  /** Completes a sentence that starts with the path. */
  demand: string;
  /** Absent when the violation is about a key. */
  found?: Value;
  /** It holds only because of other values. */
  conditional: boolean;
}

interface Failure {
  error: ErrorObject;
  conditional: boolean;
}

const ALTERNATIVES = new Set(['anyOf', 'oneOf', 'contains', 'propertyNames']);
/** Keywords that a map or list breaks by its keys or length alone, whatever its values turn out to be. */
const STRUCTURAL =
  /^(type|required|additionalProperties|(min|max)(Items|Properties)|dependen(cies|tRequired)|propertyNames|false schema)$/;
const TYPE_WORDS: Record<string, string> = {
  string: 'a string',
  integer: 'an integer',
  number: 'a number',
  boolean: 'a boolean',
  array: 'a list',
  object: 'a map',
};

/** What a chart's schema certainly refuses in its values. One mistake is one violation. */
export function violationsOf({ path: prefix, values }: Installed, validator: SchemaValidator): Violation[] {
  const kept: Failure[] = [];
  for (const error of validator.errorsIn(withoutBigints(values))) {
    const { keyword, instancePath } = error;
    const value = valueAt(values, stepsOf(instancePath));
    const isSelfContained = ALTERNATIVES.has(keyword) && !JSON.stringify(error.schema).includes('"$ref"');
    // ajv lists what failed inside a branch just before the branch itself.
    const isInside = ({ error: inner }: Failure): boolean =>
      `${inner.instancePath}/`.startsWith(`${instancePath}/`) &&
      (!isSelfContained || inner.schemaPath.startsWith(`${error.schemaPath}/`));
    const start =
      keyword === 'if' || ALTERNATIVES.has(keyword) ? kept.findLastIndex((other) => !isInside(other)) + 1 : kept.length;
    const branch = kept.splice(start);
    if (keyword === 'if') {
      if (!testsDeferred(error.schema, value)) kept.push(...branch.map((one) => ({ ...one, conditional: true })));
      continue;
    }
    const meant = onlyFittingBranch(error, branch, value);
    if (meant) {
      kept.push(...meant);
      continue;
    }
    const undecided = STRUCTURAL.test(keyword) && typeof value !== 'string' ? false : holdsDeferred(value);
    // A part that a remote reference describes accepts anything here, which these two would hold against the value.
    const skewed =
      validator.remoteRefs.length > 0 &&
      (keyword === 'not' || keyword.startsWith('unevaluated') || error.params.passingSchemas);
    if (!undecided && !skewed)
      kept.push({
        error: withTypesOf(
          branch.map((one) => one.error),
          error,
        ),
        conditional: false,
      });
  }

  const mistyped = new Set(kept.filter(({ error }) => error.keyword === 'type').map(({ error }) => error.instancePath));
  return kept
    .filter(({ error }) => error.keyword === 'type' || !mistyped.has(error.instancePath))
    .map(({ error, conditional }) => {
      const { missingProperty, additionalProperty, unevaluatedProperty, propertyName } = error.params;
      const key: string | undefined = missingProperty ?? additionalProperty ?? unevaluatedProperty ?? propertyName;
      const own = stepsOf(error.instancePath);
      const found = key === undefined ? valueAt(values, own) : undefined;
      return {
        path: [...prefix, ...own, ...(key === undefined ? [] : [key])],
        keyword: error.keyword,
        demand: demandOf(error),
        found,
        conditional,
      };
    });
}

/** Where all alternatives but one are for other types, what that one says of a map or list is the mistake. */
function onlyFittingBranch(error: ErrorObject, branch: Failure[], value: Value | undefined): Failure[] | undefined {
  if (!/^(any|one)Of$/.test(error.keyword) || error.params.passingSchemas || typeof value !== 'object')
    return undefined;
  const isOwn = ({ error: inner }: Failure, keywords: RegExp): boolean =>
    inner.instancePath === error.instancePath && keywords.test(inner.keyword);
  const otherTypes = branch.filter((failure) => isOwn(failure, /^type$/)).length;
  const rest = branch.filter((failure) => !isOwn(failure, /^(type|enum|const)$/));
  return otherTypes === (error.schema as unknown[]).length - 1 && rest.length > 0 ? rest : undefined;
}

/** Alternatives that all fail on the type are one demand for any of those types. */
function withTypesOf(branch: ErrorObject[], error: ErrorObject): ErrorObject {
  const onlyTypes =
    branch.length > 0 &&
    branch.every(({ keyword, instancePath }) => keyword === 'type' && instancePath === error.instancePath);
  return onlyTypes
    ? { ...error, keyword: 'type', params: { type: branch.flatMap(({ params }) => params.type) } }
    : error;
}

function demandOf({ keyword, params, parentSchema }: ErrorObject): string {
  const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const bound = `${/^min/.test(keyword) ? 'at least' : 'at most'} ${Number(params.limit)}`;
  switch (keyword) {
    case 'type':
      return `must be ${listOf(
        [params.type]
          .flat()
          .flatMap((types) => String(types).split(','))
          .map((type) => TYPE_WORDS[type] ?? 'null'),
        'or',
      )}`;
    case 'required':
    case 'dependencies':
    case 'dependentRequired':
      return 'is required, but is not set';
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'propertyNames':
    case 'false schema':
      return `is not allowed.${didYouMean(nearest(params.additionalProperty ?? '', Object.keys(parentSchema?.properties ?? {})))}`.replace(
        /\.$/,
        '',
      );
    case 'enum':
      return `must be ${codeList(params.allowedValues.map(shown), 'or')}`;
    case 'const':
      return `must be ${code(shown(params.allowedValue))}`;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `must be ${{ '>=': 'at least', '<=': 'at most', '>': 'above', '<': 'below' }[params.comparison as '>']} ${Number(params.limit)}`;
    case 'minLength':
    case 'maxLength':
      return `must have a length of ${bound}`;
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      return `must have ${bound} ${params.limit === 1 ? 'entry' : 'entries'}`;
    case 'pattern':
      return `must match ${code(params.pattern)}`;
    case 'format':
      return `must have the format ${code(params.format)}`;
    case 'multipleOf':
      return `must be a multiple of ${Number(params.multipleOf)}`;
    case 'uniqueItems':
      return 'must not repeat an item';
    case 'anyOf':
    case 'oneOf':
      return params.passingSchemas
        ? 'must fit only one of the forms that it allows'
        : 'must fit one of the forms that it allows';
    default:
      return `must meet its ${code(keyword)}`;
  }
}

function holdsDeferred(value: Value | undefined): boolean {
  if (typeof value === 'string') return isDeferred(value);
  return typeof value === 'object' && value !== null && Object.values(value).some(holdsDeferred);
}

/** Whether the condition of an `if` may look at a value that only a deployment knows. */
function testsDeferred(condition: unknown, value: Value | undefined): boolean {
  if (
    !isValueMap(condition) ||
    !isValueMap(value) ||
    Object.keys(condition).some((key) => !/^(properties|required|type)$/.test(key))
  ) {
    return holdsDeferred(value);
  }
  return Object.entries(isValueMap(condition.properties) ? condition.properties : {}).some(([key, inner]) =>
    testsDeferred(inner, valueAt(value, [key])),
  );
}

function withoutBigints(value: Value): unknown {
  if (Array.isArray(value)) return value.map(withoutBigints);
  if (isValueMap(value))
    return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, withoutBigints(child)]));
  return typeof value === 'bigint' ? Number(value) : value;
}
