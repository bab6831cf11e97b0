import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../../support/files.js';
import { compose, inService, layered, plan } from '../../support/specs.js';

describe('the schemas for editors', () => {
  const accepts = (name, text) =>
    new Ajv({ strict: false }).validate(
      JSON.parse(readFileSync(join(ROOT, `schemas/${name}.schema.json`), 'utf8')),
      parse(text),
    );

  test.each([
    ['plan', readFileSync(join(ROOT, 'examples/after/spec.yaml'), 'utf8'), true],
    [
      'plan',
      plan('', { service: 'internal: ${X}', top: 'deployment: { hostedDeployment: { AWSAccountID: "1" } }\nx-a: 1' }),
      true,
    ],
    ['plan', layered('scopes: {}'), false],
    ['plan', inService('internal: maybe'), false],
    ['compose', compose('ports: [80, "81:81", { target: 82 }]'), true],
    ['compose', compose('x-omnistrate-apiparams: []'), false],
    ['settings', 'fail-on: warning\nrules: { yaml-trap: off }', true],
    ['settings', 'fail-on: always', false],
  ])('%#: %s', (name, text, valid) => {
    expect(accepts(name, text)).toBe(valid);
  });
});
