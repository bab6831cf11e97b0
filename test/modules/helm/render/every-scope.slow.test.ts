import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { loadFixture, runFixture } from '../../../../scripts/rule-fixtures.js';
import { render } from '../../../../src/apps/library.ts';
import { review } from '../../../../src/core/review.ts';
import { RULES } from '../../../../src/core/rules.ts';
import { readSettingsFile } from '../../../../src/core/settings/read.ts';
import { combineSettings } from '../../../../src/core/settings/settings.ts';
import { createMemoryTree } from '../../../../src/source/tree.ts';
import { groupBy } from '../../../../src/util/collections.ts';
import { SEED, trees } from '../../../support/arbitraries.js';
import { cliJson, folder, run, writeFiles } from '../../../support/files.js';
import { HELM } from '../../../support/helm.js';
import { chartOf, DIFF, HELMS, objectOf, withChart } from '../../../support/manifests.js';
import { CLOUD, sides, withLayers } from '../../../support/specs.js';

const CHART = chartOf([
  objectOf('acme.io/v1', 'Echo', 'all', 'spec: {{ toJson .Values }}\nstatus: {{ randAlphaNum 12 }}x'),
  `{{ range $key, $value := .Values }}{{ if $value }}\n---\n${objectOf('acme.io/v1', 'Part', '{{ $key }}', 'spec: { of: {{ toJson $value }}, size: {{ len (toJson $value) }} }')}\n{{ end }}{{ end }}`,
]);
const TESTS = [{}, { [JSON.parse(CLOUD)]: 'aws' }, { [JSON.parse(CLOUD)]: 'gcp' }, { '{{ $var.ha }}': 'true' }];
const layers = fc.array(
  fc.record({ scope: fc.constantFrom(...TESTS), values: trees([1, 'x', true, false, {}, `in-${JSON.parse(CLOUD)}`]) }),
  { minLength: 1, maxLength: 3 },
);
const specOf = (some) =>
  withLayers(
    some.map((one) => JSON.stringify(one).slice(1, -1)),
    { parameters: ['key: ha, type: Boolean, defaultValue: "true"'] },
  );
const MATRIX = '{"aws":["us-east-1"],"gcp":["us-central1"],"var.ha":["true","false"]}';

function apply(objects, { kind, name, status, changes }) {
  const id = `${kind} ${name}`;
  expect(id in objects).toBe(status !== 'added');
  if (status === 'removed') return delete objects[id];
  objects[id] ??= {};
  for (const change of changes) {
    const parent = change.path.slice(0, -1).reduce((map, key) => map[key], objects[id]);
    expect(parent[change.path.at(-1)]).toEqual(change.before);
    expect(change.after).not.toEqual(change.before);
    if (change.kind === 'removed') delete parent[change.path.at(-1)];
    else parent[change.path.at(-1)] = change.after;
  }
}

describe.skipIf(!HELM).each(HELMS)('with %s', (_, helm) => {
  const outputs = new Map();
  const cwd = folder(CHART);
  async function helmObjects(values) {
    const text = JSON.stringify(values);
    if (!outputs.has(text)) {
      writeFiles(cwd, { 'values.json': text });
      outputs.set(text, (await run(helm, ['template', 'app', 'chart', '-f', 'values.json'], { cwd })).stdout);
    }
    const objects = parseAllDocuments(outputs.get(text)).map((document) => document.toJS());
    return Object.fromEntries(
      objects.filter(Boolean).map(({ status: _noise, ...one }) => [`${one.kind} ${one.metadata.name}`, one]),
    );
  }

  test("in every scope, the reported changes turn Helm's output for the base into that for the head", async () => {
    let replayed = 0;
    const property = fc.asyncProperty(layers, layers, fc.nat(3), async (base, other, kept) => {
      const specs = [base, [...other.slice(0, 2), ...base.slice(kept)]].map(specOf);
      const both = sides(...specs.map((spec) => withChart(spec, CHART)));
      const report = await cliJson(both, [...DIFF.split(' '), '--matrix', MATRIX], { SCOPEDIFF_HELM: helm });
      const [before, after] = await Promise.all(
        ['base', 'head'].map(
          async (side) =>
            (await render(`${side}/spec.yaml`, { cwd: both, matrix: MATRIX, scope: {}, all: true })).renders,
        ),
      );
      for (const cloud of ['aws', 'gcp'])
        for (const ha of ['true', 'false']) {
          const here = { cloud, 'var.ha': ha };
          const valuesIn = (renders) =>
            renders.find(({ scope }) => scope.cloud === cloud && (scope['var.ha'] ?? ha) === ha).values;
          const objects = await helmObjects(valuesIn(before));
          const groups = report.resources[0].manifests.groups.filter(({ when }) =>
            when.some((item) => Object.entries(item).every(([name, allowed]) => allowed.includes(here[name]))),
          );
          const all = groups.flatMap((group) => group.objects);
          // One object may come with its keys in several groups.
          for (const same of groupBy(all, ({ kind, name }) => kind + name).values())
            apply(objects, { ...same[0], changes: same.flatMap(({ changes }) => changes) });
          replayed += all.length;
          expect(objects).toEqual(await helmObjects(valuesIn(after)));
        }
    });
    await fc.assert(property, { seed: SEED, numRuns: 12 });
    expect(replayed).toBeGreaterThan(30);
  });

  test.each(RULES.filter(({ id }) => loadFixture(id).needsHelm))(
    'the failing fixture of $id breaks that rule once, and the passing one does not',
    async ({ id, breaking }) => {
      const core = { review, createMemoryTree: createMemoryTree, combineSettings, readSettingsFile };
      const { fail, pass } = await runFixture(loadFixture(id), core, helm);
      expect(fail.map((finding) => [finding.rule, finding.breaking])).toEqual([[id, breaking]]);
      expect(pass).toEqual([]);
    },
  );
});
