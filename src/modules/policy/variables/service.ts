// The fields of a service, which are the same in every scope.

import { AS_READ, childrenOf, type Field, itemFields, readField } from '../../../spec/fields/field.js';
import { maskedReading } from '../../../spec/fields/masking.js';
import { serviceFieldsOf } from '../../../spec/fields/roots.js';
import { reachOf } from '../../../spec/fields/scope.js';
import { CLOUD } from '../../../spec/model/dimensions.js';
import { parseInterpolation } from '../../../spec/model/expressions.js';
import type { Service, Spec } from '../../../spec/model/model.js';
import type { Shape } from '../../../spec/schema/shape.js';
import { COORDINATES } from '../../../spec/scopes/chart-fields.js';
import type { Narrowing } from '../../../spec/scopes/scopes.js';
import type { Value, ValueMap } from '../../../spec/scopes/values.js';
import { childOf } from '../../../spec/scopes/values.js';
import { MASKED } from '../../../spec/secrets/find.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { memoize, once } from '../../../util/collections.js';
import { placeOf } from '../../../yaml/places.js';
import { mayGrow } from '../subjects.js';
import { ABSENT, awaitsCi, type Facts, maskedBelow, type Sight, type Step, UNREAD, valueBelow } from './resolver.js';

/** Only `diff` reads the files that a spec points to, and a policy must find the same in `validate`. */
const withoutFiles = memoize((spec: Spec): Spec => ({ ...spec, attachments: [] }));

/** A chart's name, version and address are no fields to the diff, which shows them apart. To a policy they are. */
const withCoordinates = memoize((shape: Shape): Shape => {
  const fields = Object.entries(shape.fields ?? {}).map(([name, own]) => [
    name,
    COORDINATES.includes(name) ? { ...own, helm: false } : withCoordinates(own),
  ]);
  return {
    ...shape,
    ...(shape.fields && { fields: Object.fromEntries(fields) }),
    ...(shape.items && { items: withCoordinates(shape.items) }),
  };
});

export function fieldFacts(spec: Spec, service: Service, secrets: Secrets, narrowing: Narrowing): Facts {
  const fields = serviceFieldsOf(withoutFiles(spec), service);
  const root = { ...fields, shape: withCoordinates(fields.shape) };
  const named = (read: Value | undefined): Value => ({ ...(read as ValueMap), name: service.name });
  const data = named(readField(root, AS_READ));
  const masked = once(() =>
    named(
      readField(
        root,
        maskedReading(secrets, () => MASKED),
      ),
    ),
  );
  const inherits = mayGrow(spec, service) || childOf(data, 'extends') !== undefined;
  // `env_file` stays a field only where it was not read.
  const isPartial = ([top = 'environment']: Step[]): boolean =>
    inherits || (top === 'environment' && childOf(data, 'env_file') !== undefined);
  return {
    look(path) {
      const value = valueBelow(data, path);
      if (value === undefined) return isPartial(path) ? UNREAD : ABSENT;
      // A variable without a value takes that of whoever builds the spec.
      if (value === null && path[0] === 'environment') return { kind: 'deferred' };
      return {
        ...contentOf(value),
        masked: () => maskedBelow(masked(), path),
        originIn() {
          const field = path.length > 0 ? fieldAt(root, path) : undefined;
          const span = field?.node.kind === 'scalar' ? field.node : (field?.entry?.key ?? field?.node);
          return (
            span && field && { at: placeOf(span), layer: 0, holds: reachOf([field], narrowing) ?? { [CLOUD]: [] } }
          );
        },
      };
    },
    stepsBelow(path) {
      const value = valueBelow(data, path);
      return Array.isArray(value) ? [...value.keys()] : typeof value === 'object' ? Object.keys(value ?? {}) : [];
    },
    mayHaveMore: isPartial,
  };
}

function contentOf(value: Value): Pick<Sight, 'kind' | 'value'> {
  if (Array.isArray(value)) return { kind: 'list', value: value.length };
  if (typeof value === 'object' && value !== null) return { kind: 'map' };
  const isOpen = awaitsCi(value) || (typeof value === 'string' && parseInterpolation(value) !== undefined);
  return { kind: isOpen ? 'deferred' : 'scalar', value };
}

function fieldAt(root: Field, path: Step[]): Field | undefined {
  return path.reduce(
    (field: Field | undefined, step) =>
      field &&
      (typeof step === 'number' ? itemFields(field)[step] : childrenOf(field).find((one) => one.path.at(-1) === step)),
    root,
  );
}
