// Writes what is derived from the compiled source: ajv's validators, the published schemas and the rules page.
import { mkdirSync, writeFileSync } from 'node:fs';
import { stringify } from '../build/json.js';
import { composeShape } from '../build/schema/compose.js';
import { planShape } from '../build/schema/plan.js';
import { reportShape } from '../build/schema/report.js';
import { settingsShape } from '../build/schema/settings.js';
import { toJsonSchema } from './json-schema.js';
import { validatorModule } from './validators.js';

const shapes = { plan: planShape, compose: composeShape, settings: settingsShape };

const validators = validatorModule(shapes);
for (const folder of ['src', 'build']) writeFileSync(`${folder}/schema/validators.js`, validators);

mkdirSync('schemas', { recursive: true });
const publish = (name, schema) => writeFileSync(`schemas/${name}.schema.json`, `${stringify(schema, '')}\n`);
for (const [name, shape] of Object.entries(shapes)) publish(name, toJsonSchema(shape, 'editor'));
publish('report', toJsonSchema(reportShape, 'output'));

// Only now, since the rules import the validators.
const { rulesPage } = await import('./rules-page.js');
writeFileSync('docs/rules.md', await rulesPage());
