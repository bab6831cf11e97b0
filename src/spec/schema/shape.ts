export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object';

/** What a scalar must look like, beyond its type. */
export interface Form {
  fits(text: string): boolean;
  /** Completes "must be". */
  expected: string;
  /** Anything else is surely refused. */
  firm?: boolean;
}

/**
 * What a part of a file may hold. The JSON Schemas for ajv and for editors are both generated from shapes, and the
 * shapes themselves word ajv's complaints. A union is a list of types, never alternatives, so one mistake is one error.
 */
export interface Shape {
  /** Absent for anything. */
  types?: JsonType[];
  fields?: Record<string, Shape>;
  required?: string[];
  /** The shape of every value of a map with free keys. */
  values?: Shape;
  items?: Shape;
  choices?: string[];
  range?: [min: number, max: number];
  form?: Form;
  /** The form of a map's free keys. */
  keyForm?: Form;
  /** A map needs at least one of these fields. */
  needsOne?: string[];
  /** The first of these fields may not be greater than the second. */
  rising?: [low: string, high: string];
  /** No item of a list may come twice. */
  unique?: boolean;
  /** Where fields may otherwise not be left empty, this one may. */
  nullable?: boolean;
  description?: string;
  /** Other keys or choices may be valid too, so one is only a notice unless it is a near miss, and is never mended. */
  open?: boolean;
  /** Open, and others are so common that only a near miss is reported. */
  free?: boolean;
  /** Choices match in any case. */
  anyCase?: boolean;
  /** Keys that start with `x-` are the author's own. */
  extensions?: boolean;
  /** Field names match only as written. */
  exactCase?: boolean;
  /** The sources are not firm about this part, so nothing in it is an error. */
  lenient?: boolean;
  /** What to use instead. */
  deprecated?: string;
  /** For a key that the platform accepts and ignores: why, or what to use instead. */
  ignored?: string;
  /** Compose has the key, but not yet in the version that the vendor's CLI loads. */
  tooNew?: boolean;

  // How it is compared, as a field.
  /** The fields that tell a list's items apart. The list is then a map by them. */
  identity?: string[];
  /** It has several spellings, which `fields/spellings.ts` brings to one. */
  spelling?: 'pairs' | 'volumes' | 'mounts' | 'dependencies' | 'ports' | 'words' | 'set' | 'build';
  /** Its keys, where they name one, say in which cloud or on which platform their values hold. */
  per?: 'cloud' | 'platform';
  /** A number, though it is written as text. */
  amount?: boolean;
  /** Only people read it. */
  wording?: boolean;
  /** Never shown, whatever it looks like. */
  secret?: boolean;
  /** It stands for a file whose change is told, and whose content is not. */
  opaque?: boolean;
  /** It is compared with the Helm values, so it is no field. */
  helm?: boolean;
}

/** Whether a key is an `x-` of the author's own, which nothing reads, and no tag of the platform's, however spelt. */
export function isAuthorsKey(name: string): boolean {
  return name.startsWith('x-') && !/^x-(omnistrate|customer-integ|internal-integ)/i.test(name);
}

export const anything: Shape = {};
export const text: Shape = { types: ['string'] };
export const integer: Shape = { types: ['integer'] };
export const number: Shape = { types: ['number'] };
export const flag: Shape = { types: ['boolean'] };
export const scalar: Shape = { types: ['string', 'number', 'boolean'] };
export const quantity: Shape = { types: ['string', 'number'] };
export const anyMap: Shape = { types: ['object'] };

export const list = (items: Shape): Shape => ({ types: ['array'], items });
export const map = (values: Shape): Shape => ({ types: ['object'], values });
export const texts = list(text);
export const textMap = map(text);
export const textSet: Shape = { ...texts, spelling: 'set' };
export const wording: Shape = { ...text, wording: true };

export const listBy = (identity: string, items: Shape): Shape => ({ ...list(items), identity: identity.split(' ') });
export const perCloud = (shape: Shape): Shape => ({ ...shape, per: 'cloud' });

/** A field whose name ends in `!` is required. */
export function object(fields: Record<string, Shape>, options: Shape = {}): Shape {
  const own: Record<string, Shape> = {};
  const required: string[] = [];
  for (const written in fields) {
    const name = written.endsWith('!') ? written.slice(0, -1) : written;
    own[name] = fields[written] as Shape;
    if (name !== written) required.push(name);
  }
  return { types: ['object'], fields: own, required, ...options };
}

/** Several fields of one shape. */
export function each(shape: Shape, names: string): Record<string, Shape> {
  const fields: Record<string, Shape> = {};
  for (const name of names.split(/\s+/)) fields[name] = shape;
  return fields;
}

export const oneOf = (choices: string): Shape => ({ types: ['string'], choices: choices.split(/\s+/) });
/** A list that the vendor gives as complete, though nothing shows that the platform enforces it. */
export const documented = (choices: string): Shape => ({ ...oneOf(choices), lenient: true });
export const known = (choices: string): Shape => ({ ...oneOf(choices), open: true, lenient: true });

export function either(...shapes: Shape[]): Shape {
  return { ...Object.assign({}, ...shapes), types: shapes.flatMap(({ types }) => types ?? []) };
}

export function described(description: string, shape: Shape): Shape {
  return { ...shape, description };
}
