import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIXTURES } from '../../scripts/rule-fixtures.js';
import { MODULES } from '../../src/core/modules.ts';
import { RULES, RULES_BY_ID } from '../../src/core/rules.ts';
import { SPEC_RULES } from '../../src/rules/index.ts';
import { ROOT, readFiles } from '../support/files.js';

const NOT_RULES = ['index.ts', 'rule.ts'];
const HOOKS = ['check', 'compare', 'checkRun', 'checkSuppressions'];

/** Each folder of rule files, with the rules that are registered for it. */
const FOLDERS = [
  { folder: 'src/rules', rules: SPEC_RULES },
  ...MODULES.map(({ id, rules }) => ({ folder: `src/modules/${id}/rules`, rules: Object.values(rules).flat() })),
];

function listRuleFiles(folder) {
  const entries = existsSync(`${ROOT}/${folder}`) ? readdirSync(`${ROOT}/${folder}`, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile() && !NOT_RULES.includes(entry.name)).map(({ name }) => name);
}

test.each(FOLDERS)('each file in $folder is a registered rule, and each rule has a file', async ({ folder, rules }) => {
  const files = listRuleFiles(folder);
  const todo = rules
    .filter(({ id }) => !files.includes(`${id}.ts`))
    .map(({ id }) => `Move the rule ${id} to ${folder}/${id}.ts.`);
  for (const name of files) {
    const rule = rules.find(({ id }) => `${id}.ts` === name);
    if (!rule)
      todo.push(
        `Register ${folder}/${name} in index.ts, with its file name as the id, or move it if it is not a rule.`,
      );
    else if (!Object.values(await import(`${ROOT}/${folder}/${name}`)).includes(rule))
      todo.push(`Export the rule ${rule.id} from ${folder}/${name}.`);
  }
  expect(todo).toEqual([]);
});

test('each rule is registered once', () => {
  const duplicates = RULES.filter(({ id }, index) => RULES.findIndex((rule) => rule.id === id) < index);
  expect(duplicates.map(({ id }) => `Remove or rename the second rule with the id ${id}.`)).toEqual([]);
});

test('each rule has a hook that checks something', () => {
  const withoutHook = RULES.filter((rule) => !HOOKS.some((hook) => rule[hook]));
  expect(withoutHook.map(({ id }) => `Give the rule ${id} one of the hooks ${HOOKS.join(', ')}.`)).toEqual([]);
});

test('each rule has a fixture, and each fixture a rule', () => {
  const missing = RULES.flatMap(({ id }) => [`${id}/fail`, `${id}/pass`])
    .filter((path) => !existsSync(`${FIXTURES}/${path}`))
    .map((path) => `Add an example in test/fixtures/rules/${path}/.`);
  const orphaned = readdirSync(FIXTURES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !RULES_BY_ID.has(entry.name))
    .map(({ name }) => `Register the rule ${name}, or remove test/fixtures/rules/${name}/.`);
  expect([...missing, ...orphaned]).toEqual([]);
});

test('each rule id in the source names a registered rule', () => {
  const todo = Object.entries(readFiles(`${ROOT}/src`)).flatMap(([file, text]) =>
    [...String(text).matchAll(/(?:\brule: |selectDiagnostics\(\w+, )'([^']+)'/g)]
      .filter(([, id]) => !RULES_BY_ID.has(id))
      .map(([, id]) => `Correct the rule id ${id} in src/${file}, or register that rule.`),
  );
  expect(todo).toEqual([]);
});
