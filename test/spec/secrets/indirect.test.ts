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
