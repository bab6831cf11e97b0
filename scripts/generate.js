// Writes what is derived from the compiled source: ajv's validators, the published schemas and the rules page.
import { mkdirSync, writeFileSync } from 'node:fs';
import { reportShape } from '../build/core/report/schema.js';
import { settingsShape } from '../build/core/settings/schema.js';
import { composeShape } from '../build/spec/schema/compose.js';
import { planShape } from '../build/spec/schema/plan.js';
import { stringify } from '../build/util/json.js';
import { toJsonSchema } from './json-schema.js';
import { generateValidators } from './validators.js';

const shapes = { plan: planShape, compose: composeShape, settings: settingsShape };

const validators = generateValidators(shapes);
for (const folder of ['src', 'build']) writeFileSync(`${folder}/spec/schema/validators.js`, validators);

mkdirSync('schemas', { recursive: true });
const publish = (name, schema) => writeFileSync(`schemas/${name}.schema.json`, `${stringify(schema, '')}\n`);
for (const [name, shape] of Object.entries(shapes)) publish(name, toJsonSchema(shape, 'editor'));
publish('report', toJsonSchema(reportShape, 'output'));

// Only now, since the rules import the validators.
const { rulesPage } = await import('./rules-page.js');
writeFileSync('docs/rules.md', await rulesPage());
