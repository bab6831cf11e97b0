// Holds the test server to GitHub's published description of its REST API.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { tool } from './files.js';

// OpenAPI's `nullable` may stand without a type, which ajv refuses.
const description = JSON.parse(readFileSync(tool('github-openapi.json'), 'utf8'), (_key, value) => {
  if (value?.nullable !== true) return value;
  const { nullable: _, ...rest } = value;
  return { anyOf: [{ type: 'null' }, rest] };
});
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, inlineRefs: false });
ajv.addSchema({ components: { schemas: description.components.schemas } }, 'github');

const resolve = (item) =>
  item?.$ref
    ? resolve(
        item.$ref
          .split('/')
          .slice(1)
          .reduce((node, key) => node[key], description),
      )
    : item;
const validators = new Map();

function faultOf(schema, data) {
  if (!validators.has(schema))
    validators.set(
      schema,
      ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/components', '"github#/components'))),
    );
  const validate = validators.get(schema);
  return validate(data) ? undefined : ajv.errorsText(validate.errors);
}

/** The operations with these ids, each able to match a request and check it and its reply. */
export function operations(ids) {
  return Object.entries(description.paths).flatMap(([template, methods]) =>
    Object.entries(methods)
      .filter(([, { operationId }]) => ids.includes(operationId))
      .map(([method, operation]) => {
        const pattern = new RegExp(
          `^${template.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, (_, name) => `(?<${name}>${/_id$|_number$/.test(name) ? '\\d+' : '[^/]+'})`)}$`,
        );
        const parameters = (operation.parameters ?? []).map(resolve);
        const bodySchema = operation.requestBody?.content['application/json'].schema;
        const replySchema = (status) => resolve(operation.responses[status])?.content?.['application/json']?.schema;
        return {
          id: operation.operationId,
          match: (verb, path) =>
            verb === method.toUpperCase() && pattern.exec(path) && { ...pattern.exec(path).groups },
          requestFault(query, body) {
            const unknown = [...query.keys()].find((key) => !parameters.some(({ name }) => name === key));
            if (unknown) return `unknown query parameter ${unknown}`;
            const extra = bodySchema?.properties && Object.keys(body).find((key) => !(key in bodySchema.properties));
            return extra ? `unknown field ${extra}` : bodySchema && faultOf(bodySchema, body);
          },
          /** The reply with every required field that the server left out filled in, and what is wrong with it. */
          reply(status, data) {
            if (!operation.responses[status]) return { fault: `undocumented status ${status}` };
            const full = replySchema(status) && complete(replySchema(status), data);
            return { data: full, fault: full && faultOf(replySchema(status), full) };
          },
        };
      }),
  );
}

function complete(reference, data) {
  const schema = resolve(reference);
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) {
    if (choices[0].type === 'null') return data === undefined || data === null ? null : complete(choices[1], data);
    // Of the kinds of an event, the first that has all its fields.
    const fits = (choice) => Object.keys(data).every((key) => resolve(choice).properties?.[key]);
    return complete((data?.event && choices.find(fits)) || choices[0], data);
  }
  if (schema.allOf) return schema.allOf.reduce((all, part) => complete(part, all), data);
  if (schema.type === 'array') return (data ?? []).map((item) => complete(schema.items, item));
  if (!schema.properties)
    return data ?? schema.enum?.[0] ?? { string: '', integer: 1, number: 1, boolean: false, object: {} }[schema.type];
  const keys = new Set([...(schema.required ?? []), ...Object.keys(data ?? {})]);
  return Object.fromEntries(
    [...keys].map((key) => [
      key,
      schema.properties[key] ? complete(schema.properties[key], data?.[key]) : (data?.[key] ?? null),
    ]),
  );
}
