// Compiles a chart's `values.schema.json` so that it judges as Helm's validator does.

import { isIPv4, isIPv6 } from 'node:net';
import { Ajv, type ErrorObject, type Options } from 'ajv';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import Draft04 from 'ajv-draft-04';
import { RE2JS } from 're2js';
import { LIMITS, LimitError } from '../../../util/limits.js';
import { withinSeconds } from '../../../util/time-limit.js';
import { ChartFailure } from '../chart/chart.js';

export interface SchemaValidator {
  errorsIn(values: unknown): ErrorObject[];
  /** References to other documents, which are never followed. What they describe is left unchecked. */
  remoteRefs: string[];
}

/** Each accepts at least all that Helm accepts. Other formats are not checked. */
const FORMATS = {
  ipv4: isIPv4,
  ipv6: isIPv6,
  email: (text: string) => text.includes('@'),
  uri: /^[a-z][a-z\d+.-]*:/i,
  hostname: /^[a-z\d][a-z\d.-]*$/i,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
  date: /^\d{4}-\d\d-\d\d$/,
  'date-time': /^\d{4}-\d\d-\d\dt\d\d:\d\d:\d\d(\.\d+)?(z|[+-]\d\d:\d\d)$/i,
};
const NAMED_SCHEMAS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
const DATA = /^(enum|const|default|examples)$/;

/** Go's regex dialect, in linear time. */
const regExp = Object.assign(
  (pattern: string) => {
    const compiled = RE2JS.compile(pattern);
    return { test: (text: string) => compiled.matcher(text).find(), toString: () => pattern };
  },
  { code: 'RE2JS' },
);

export function compileSchema(text: string): SchemaValidator {
  const remoteRefs: string[] = [];
  const validate = bounded(() => {
    const written = JSON.parse(text);
    const draft = /draft[-/](\d+)/.exec(String(written?.$schema))?.[1] ?? '2020';
    const ids = new Set([...text.matchAll(/"\$?id"\s{0,9}:\s{0,9}"([^"#]+)/g)].map(([, id]) => id));
    const ajv = engineFor(Number(draft));
    if (Number(draft) !== 4) ajv.removeKeyword('id');
    return ajv.compile(clean(written, { ids, remoteRefs, refHidesType: Number(draft) <= 7 }) as object);
  });
  return { remoteRefs, errorsIn: (values) => bounded(() => (validate(values) ? [] : [...(validate.errors ?? [])])) };
}

function engineFor(draft: number): Ajv {
  const options: Options = {
    allErrors: true,
    verbose: true,
    strict: false,
    validateSchema: false,
    meta: false,
    logger: false,
    ownProperties: true,
    inlineRefs: false,
    multipleOfPrecision: 9,
    code: { regExp, optimize: false },
  };
  // Formats are asserted up to draft 7, and there a `$ref` hides the keywords beside it.
  const early = { ...options, formats: FORMATS, ignoreKeywordsWithRef: true };
  if (draft <= 4) return new Draft04.default(early);
  if (draft <= 7) return new Ajv(early);
  return new (draft === 2019 ? Ajv2019 : Ajv2020)({ ...options, validateFormats: false });
}

interface Cleaning {
  ids: Set<string | undefined>;
  remoteRefs: string[];
  /** ajv checks `type` even where it ignores the other keywords beside a `$ref`. */
  refHidesType: boolean;
}

/** Drops remote references, and the keywords that mean something to ajv and nothing to Helm. */
function clean(schema: unknown, context: Cleaning, isNames = false): unknown {
  const { ids, remoteRefs, refHidesType } = context;
  if (Array.isArray(schema)) return schema.map((item) => clean(item, context));
  if (typeof schema !== 'object' || schema === null) return schema;
  const entries = Object.entries(schema).flatMap(([key, value]) => {
    if (isNames) return [[key, clean(value, context)]];
    if (key === 'type' && refHidesType && '$ref' in schema) return [];
    if (/^(nullable|\$async|discriminator|\$schema)$/.test(key) || (key === '$id' && String(value).startsWith('#/')))
      return [];
    if (key === '$ref' && typeof value === 'string' && !value.startsWith('#') && !ids.has(value.split('#')[0])) {
      remoteRefs.push(value);
      return [];
    }
    return [[key, DATA.test(key) ? value : clean(value, context, NAMED_SCHEMAS.test(key))]];
  });
  return Object.fromEntries(entries);
}

/** A schema is a stranger's program: references can make it take exponential time, or never end. */
function bounded<T>(work: () => T): T {
  try {
    return withinSeconds(LIMITS.schemaSeconds, work);
  } catch (error) {
    if (!(error instanceof LimitError))
      throw new ChartFailure('its `values.schema.json` is not a schema that can be applied');
    throw new ChartFailure(`its \`values.schema.json\` is past the limit of ${LIMITS.schemaSeconds} seconds`, 'limit');
  }
}
