// The variables `service` and `oldService`: a service's fields, which are the same in every scope.

import { type Field, getChildFields, getItemFields, PLAIN_READER, readField } from '../../../spec/fields/field.js';
import { createMaskingReader } from '../../../spec/fields/masking.js';
import { getServiceFields } from '../../../spec/fields/roots.js';
import { getAffectedScopes } from '../../../spec/fields/scope.js';
import { CLOUD } from '../../../spec/model/dimensions.js';
import { parseInterpolation } from '../../../spec/model/expressions.js';
import type { Service, Spec } from '../../../spec/model/model.js';
import type { Shape } from '../../../spec/schema/shape.js';
import { CHART_COORDINATES } from '../../../spec/scopes/chart-fields.js';
import type { ScopeFilter } from '../../../spec/scopes/scopes.js';
import { getChildValue, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { MASKED } from '../../../spec/secrets/find.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { memoize, once } from '../../../util/collections.js';
import { toPlace } from '../../../yaml/places.js';
import { hasPendingInclude } from '../subjects.js';
import {
  ABSENT,
  getMaskedBelow,
  getValueBelow,
  isCiPlaceholder,
  type LookupResult,
  listStepsBelow,
  type PathStep,
  UNREAD,
  type VariableResolver,
} from './resolver.js';

/** Drops the files that a spec refers to. Only `diff` reads them, and a policy must find the same in `validate`. */
const withoutFiles = memoize((spec: Spec): Spec => ({ ...spec, attachments: [] }));

/**
 * Adds a chart's name, version and address to the fields. The diff leaves them out because it shows them separately.
 */
const withCoordinates = memoize((shape: Shape): Shape => {
  const fields = Object.entries(shape.fields ?? {}).map(([name, child]) => [
    name,
    CHART_COORDINATES.includes(name) ? { ...child, helm: false } : withCoordinates(child),
  ]);
  return {
    ...shape,
    ...(shape.fields && { fields: Object.fromEntries(fields) }),
    ...(shape.items && { items: withCoordinates(shape.items) }),
  };
});

function withName(fields: Value | undefined, { name }: Service): Value {
  return { ...(fields as ValueMap), name };
}

const getServiceReader = memoize((spec: Spec) =>
  memoize((service: Service) => {
    const fields = getServiceFields(withoutFiles(spec), service);
    const root = { ...fields, shape: withCoordinates(fields.shape) };
    return { root, data: withName(readField(root, PLAIN_READER), service) };
  }),
);

/** Returns a service's fields, and their unmasked data. */
export function readService(spec: Spec, service: Service): { root: Field; data: Value } {
  return getServiceReader(spec)(service);
}

export function createServiceResolver(
  spec: Spec,
  service: Service,
  secrets: Secrets,
  filter: ScopeFilter,
): VariableResolver {
  const { root, data } = readService(spec, service);
  const getMasked = once(() =>
    withName(
      readField(
        root,
        createMaskingReader(secrets, () => MASKED),
      ),
      service,
    ),
  );
  const inherits = hasPendingInclude(spec, service) || getChildValue(data, 'extends') !== undefined;
  // `env_file` remains a field only if the file was not read.
  const isPartial = ([top = 'environment']: PathStep[]): boolean =>
    inherits || (top === 'environment' && getChildValue(data, 'env_file') !== undefined);
  return {
    lookup(path) {
      const value = getValueBelow(data, path);
      if (value === undefined) return isPartial(path) ? UNREAD : ABSENT;
      // An environment variable without a value takes it from the machine that builds the spec.
      if (value === null && path[0] === 'environment') return { kind: 'deferred' };
      return {
        ...classifyValue(value),
        getMasked: () => getMaskedBelow(getMasked(), path),
        findOrigin() {
          const field = path.length > 0 ? findField(root, path) : undefined;
          const span = field?.node.kind === 'scalar' ? field.node : (field?.entry?.key ?? field?.node);
          return (
            span &&
            field && { at: toPlace(span), layer: 0, scopes: getAffectedScopes([field], filter) ?? { [CLOUD]: [] } }
          );
        },
      };
    },
    listSteps: (path) => listStepsBelow(data, path),
    mayHaveOtherKeys: isPartial,
  };
}

function classifyValue(value: Value): Pick<LookupResult, 'kind' | 'value'> {
  if (Array.isArray(value)) return { kind: 'list', value: value.length };
  if (typeof value === 'object' && value !== null) return { kind: 'map' };
  const isDeferred = isCiPlaceholder(value) || (typeof value === 'string' && parseInterpolation(value) !== undefined);
  return { kind: isDeferred ? 'deferred' : 'scalar', value };
}

function findField(root: Field, path: PathStep[]): Field | undefined {
  return path.reduce(
    (field: Field | undefined, step) =>
      field &&
      (typeof step === 'number'
        ? getItemFields(field)[step]
        : getChildFields(field).find((child) => child.path.at(-1) === step)),
    root,
  );
}
