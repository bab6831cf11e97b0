import { expect, test } from 'vitest';
import { readSettingsFile } from '../../../src/core/settings/read.ts';

const unappliedIn = (text) =>
  readSettingsFile({ read: (path) => ({ path, text }) }, 'settings.yaml').unapplied !== undefined;
const POLICY = '{ id: a, assert: "true" }';

test.each([
  '"policies": [{ id: a }]',
  '{ "only-new": true, "policies": [{ "id": "a" }] }',
  '{\n  "policies": [{ "id": "a" }]\n}',
  `Policies: [${POLICY}]`,
  `policies: ${POLICY}`,
  `policies: [${POLICY}]\npolicies: [{ id: b, assert: "true" }]`,
  `policies:\n  - ${POLICY}\n  -`,
  'policies: ${POLICIES}',
  'policies: ["${POLICY}"]',
])('settings that lose a policy say so: %s', (text) => expect(unappliedIn(text)).toBe(true));

test.each([`policies: [${POLICY}]`, 'policies: []', 'policies:', '# policies:'])(
  'a mistake elsewhere loses no policy: %s',
  (text) => expect(unappliedIn(`${text}\nfail-on: never-ever`)).toBe(false),
);
