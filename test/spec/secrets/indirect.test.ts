import { expect, test } from 'vitest';
import { toJson } from '../../../src/apps/library.ts';
import { briefFields, db } from '../../support/fields.ts';
import { diffOf, findingsOf } from '../../support/library.ts';

test('a variable that the mask setting hides stays hidden in a variable that it fills', async () => {
  const files = (tenant) => ({
    'spec.yaml': db('image: db\nenv_file: app.env'),
    'app.env': `TENANT=${tenant}\nGREETING="hello $TENANT"\n`,
    '.scopediff.yaml': 'mask: [environment.TENANT]\n',
  });
  const report = await diffOf(files('north'), files('south'));
  expect(briefFields(report)).toHaveLength(2);
  expect(toJson(report)).not.toMatch(/north|south/);
});

test('a finding does not quote the default of a parameter that fills a password', async () => {
  const findings = await findingsOf(
    db(`image: db
environment: [DB_PASSWORD=$var.phrase]
x-omnistrate-api-params:
  - { key: phrase, name: Phrase, description: Text, type: String, defaultValue: walrus, regex: "^[0-9]+$" }`),
  );
  const { message } = findings.find(({ rule }) => rule === 'invalid-parameter');
  expect(message).toMatch(/^The default of `phrase` /);
});

test("Consul's gossip key is masked, and a switch of that name is not", async () => {
  const files = (key, mode) => ({
    'spec.yaml': db(`image: db\nvolumes: ["./consul.hcl:/consul.hcl"]\nenvironment: [ENCRYPT=${mode}]`),
    'consul.hcl': `encrypt = "${key}"\n`,
  });
  const json = toJson(
    await diffOf(files('q7Lk2mVx9TzB4nRw1HcY8g==', 'optional'), files('Zp3Jd8sQ0aXe5uNf6KtM2w==', 'strict')),
  );
  expect(json).not.toMatch(/q7Lk|Zp3J/);
  expect(json).toContain('strict');
});
