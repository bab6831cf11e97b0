export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object';

/** A constraint on a scalar beyond its type, like `format` in JSON Schema. */
export interface ValueFormat {
  test(text: string): boolean;
  /** This text completes the phrase "must be". */
  expected: string;
  /** True if other values are known to be rejected. */
  enforced?: boolean;
}

/**
 * A shape is the schema of one part of a file. The JSON Schemas for ajv and for editors are generated from shapes,
 * which also supply the wording of errors. A union is a list of types, never `anyOf`, so one mistake gives one error.
 */
export interface Shape {
  /** Any type is allowed if this is absent. */
  types?: JsonType[];
  fields?: Record<string, Shape>;
  required?: string[];
  /** The shape of the values of a map with arbitrary keys, like `additionalProperties`. */
  values?: Shape;
  items?: Shape;
  choices?: string[];
  range?: [min: number, max: number];
  form?: ValueFormat;
  /** The format of a map's arbitrary keys, like `propertyNames`. */
  keyForm?: ValueFormat;
  /** A map needs at least one of these fields. */
  needsOne?: string[];
  /** The first of these fields may not be greater than the second. */
  rising?: [low: string, high: string];
  /** The items of a list must be distinct. */
  unique?: boolean;
  /** The field may be null, even in a map whose other fields may not. */
  nullable?: boolean;
  description?: string;
  /** Unlisted keys or choices may be valid. One is only a notice unless it looks like a typo, and is never fixed. */
  open?: boolean;
  /** In an open shape, unlisted keys or choices are so common that only likely typos are reported. */
  free?: boolean;
  /** Choices are case-insensitive. */
  anyCase?: boolean;
  /** Keys that start with `x-` are allowed as the user's extensions. */
  extensions?: boolean;
  /** Field names are case-sensitive. */
  exactCase?: boolean;
  /** The vendor's sources are inconclusive about this part, so no violation in it is an error. */
  lenient?: boolean;
  /** Marks a deprecated key, and names its replacement. */
  deprecated?: string;
  /** Marks a key that the platform accepts and ignores, and gives the reason or an alternative. */
  ignored?: string;
  /** Compose has the key, but not yet in the version that the vendor's CLI loads. */
  tooNew?: boolean;

  // The remaining properties control how the field is diffed.
  /** The fields that identify a list's items, like a merge key in Kubernetes. The list is diffed as a map by them. */
  identity?: string[];
  /** The field has several syntaxes, such as Compose's short and long ones, which are normalized before the diff. */
  spelling?: 'pairs' | 'volumes' | 'mounts' | 'dependencies' | 'ports' | 'words' | 'set' | 'build';
  /** A key that names a cloud or platform limits its value to that cloud or platform. */
  per?: 'cloud' | 'platform';
  /** The value is compared as a number, though it is written as a string. */
  amount?: boolean;
  /** The value is display text, with no effect on deployments. */
  wording?: boolean;
  /** The value is always masked. */
  secret?: boolean;
  /** The value represents a file. The diff reports that it changed, but not its content. */
  opaque?: boolean;
  /** The value is diffed with the Helm values, not as a field. */
  helm?: boolean;
}

/** Checks whether a key is a user's `x-` extension, which the platform does not read, rather than a (misspelt) tag. */
export function isUserExtensionKey(name: string): boolean {
  return name.startsWith('x-') && !/^x-(omnistrate|customer-integ|internal-integ)/i.test(name);
}

export const anything: Shape = {};
export const string: Shape = { types: ['string'] };
export const integer: Shape = { types: ['integer'] };
export const number: Shape = { types: ['number'] };
export const boolean: Shape = { types: ['boolean'] };
export const scalar: Shape = { types: ['string', 'number', 'boolean'] };
export const quantity: Shape = { types: ['string', 'number'] };
export const anyMap: Shape = { types: ['object'] };

export const list = (items: Shape): Shape => ({ types: ['array'], items });
export const map = (values: Shape): Shape => ({ types: ['object'], values });
export const stringList = list(string);
export const stringMap = map(string);
export const stringSet: Shape = { ...stringList, spelling: 'set' };
export const displayText: Shape = { ...string, wording: true };

export const listBy = (identity: string, items: Shape): Shape => ({ ...list(items), identity: identity.split(' ') });
export const perCloud = (shape: Shape): Shape => ({ ...shape, per: 'cloud' });

/** Builds an object shape. A field whose name ends in `!` is required. */
export function object(fields: Record<string, Shape>, options: Shape = {}): Shape {
  const shapes: Record<string, Shape> = {};
  const required: string[] = [];
  for (const declared in fields) {
    const name = declared.endsWith('!') ? declared.slice(0, -1) : declared;
    shapes[name] = fields[declared] as Shape;
    if (name !== declared) required.push(name);
  }
  return { types: ['object'], fields: shapes, required, ...options };
}

/** Declares several fields of the same shape, from names separated by whitespace. */
export function each(shape: Shape, names: string): Record<string, Shape> {
  const fields: Record<string, Shape> = {};
  for (const name of names.split(/\s+/)) fields[name] = shape;
  return fields;
}

export const enumOf = (choices: string): Shape => ({ types: ['string'], choices: choices.split(/\s+/) });
/** Builds an enum that the vendor documents as complete, but that the platform is not known to enforce. */
export const lenientEnum = (choices: string): Shape => ({ ...enumOf(choices), lenient: true });
export const openEnum = (choices: string): Shape => ({ ...enumOf(choices), open: true, lenient: true });

export function union(...shapes: Shape[]): Shape {
  return { ...Object.assign({}, ...shapes), types: shapes.flatMap(({ types }) => types ?? []) };
}

export function described(description: string, shape: Shape): Shape {
  return { ...shape, description };
}
