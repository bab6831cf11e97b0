import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { briefFields, db, planOf } from '../support/fields.ts';
import { ROOT } from '../support/files.js';
import { openPull } from '../support/hub.js';
import { runJob } from '../support/runner.js';

const isReport = new Ajv({ strict: false }).compile(
  JSON.parse(readFileSync(join(ROOT, 'schemas/report.schema.json'), 'utf8')),
);

test('a field gets a comment and its own output, and takes the label "no change" away', async () => {
  const spec = (tag) =>
    db(`<<: *base\nenvironment: [DB_PASSWORD=Tangerine${tag}]`, `x-base: &base { image: "postgres:${tag}" }`);
  const hub = await openPull(`# note\n${spec(15)}`, { base: spec(15) });
  const inputs = { labels: 'true' };
  expect((await runJob(hub, { inputs })).outputs).toMatchObject({ changed: 'false', 'fields-changed': 'false' });
  expect([hub.comments, hub.pull.labels]).toEqual([[], ['scopediff: no change']]);

  hub.push({ 'spec.yaml': spec(17) });
  const job = await runJob(hub, { inputs });
  expect(job.outputs).toMatchObject({ changed: 'false', 'fields-changed': 'true' });
  expect(hub.pull.labels).toEqual([]);
  expect(hub.comments[0].body).toContain('+image: postgres:17');
  expect(JSON.stringify([hub.comments, job.report, job.summary])).not.toMatch(/Tangerine|Helm/);
  expect(isReport(job.report) || isReport.errors).toBe(true);
});

test('wording alone starts no comment', async () => {
  const hub = await openPull(planOf('description: New'), { base: planOf('description: Old') });
  const job = await runJob(hub);
  expect([hub.comments, job.outputs['fields-changed']]).toEqual([[], 'true']);
  expect(job.summary).toContain('only wording changes');
});

test('an edit to a Terraform module alone affects the spec whose stack uses it', async () => {
  const git = '{ repositoryUrl: "https://github.com/acme/app.git", reference: refs/heads/main }';
  const base = {
    'spec.yaml': planOf(
      `terraformConfigurations: { configurationPerCloudProvider: { aws: { terraformPath: /tf, gitConfiguration: ${git} } } }`,
    ),
    '.scopediff.yaml': 'repo: acme/app',
    'tf/main.tf': 'module "db" { source = "../modules/db" }',
    'modules/db/main.tf': 'size = 1',
  };
  const hub = await openPull({ 'modules/db/main.tf': 'size = 2' }, { base });
  expect(briefFields((await runJob(hub)).report)).toHaveLength(1);
  expect(hub.comments[0].body).toContain('!  modules/db/main.tf');
});
