import { describe, expect, test } from 'vitest';
import { toHtml, toJson, toMarkdown, toText } from '../../../src/apps/library.ts';
import { briefFields, composeOf, db, fieldChanges, originsOf, planOf } from '../../support/fields.ts';
import { diffOf } from '../../support/library.ts';

const everyFormat = (report) => [toJson, toText, toMarkdown, toHtml].map((write) => write(report)).join('\n');

describe('env files', () => {
  const spec = composeOf({
    a: 'env_file: app.env',
    b: 'env_file: [{ path: app.env, required: false }]\nenvironment: [N=9]',
  });
  const files = (n) => ({ 'spec.yaml': spec, 'app.env': `# note\nexport M='x y'\nN=${n} # why\n` });

  test('are part of the environment, which wins over them', async () => {
    const report = await diffOf(files(1), files(2));
    expect(briefFields(report)).toEqual(['a environment.N: 1 → 2']);
    expect(report.overriddenFields).toMatchObject([{ name: 'b', origin: { file: 'app.env', line: 3 } }]);
  });

  test('moving a variable into an env file is not a change', async () => {
    const head = { 'spec.yaml': db('env_file: app.env'), 'app.env': 'A="x\\ny"\r\nB\r\nC: 1\r\n' };
    expect(await fieldChanges(db('environment: { A: "x\\ny", B: , C: 1 }'), head)).toEqual([]);
  });

  test('an env file that cannot be read stays a field', async () => {
    expect(await fieldChanges(db('env_file: a.env'), db('env_file: b.env'))).toEqual([
      'db env_file: ["a.env"] → ["b.env"]',
    ]);
  });

  test.each(['environment: [TAG]', 'user: ${USER}'])('.env reaches %s', async (use) => {
    const dotEnv = (n) => ({
      'spec.yaml': db(`env_file: a.env\n${use}`),
      'a.env': '',
      '.env': `TAG=${n}\nUSER=\${TAG}`,
    });
    expect(await fieldChanges(dotEnv(1), dotEnv(2))).toEqual(['db [".env"].TAG: 1 → 2']);
  });

  test('.env counts for the services that use its variables', async () => {
    const dotEnv = (n) => ({
      'spec.yaml': composeOf({ a: 'image: app:${TAG}\nenv_file: a.env', b: 'image: b' }),
      'a.env': '',
      '.env': `TAG=${n}\nOTHER=${n}`,
    });
    expect(await fieldChanges(dotEnv(1), dotEnv(2))).toEqual(['a [".env"].TAG: 1 → 2']);
  });
});

describe('configs and secrets', () => {
  const files = (kind, name, content) => ({
    'spec.yaml': composeOf(
      { a: `${kind}: [{ source: one, target: /etc/one }]`, b: 'image: b' },
      `${kind}: { one: { file: ${name} } }`,
    ),
    [name]: content,
  });

  test('a config changes in the services that mount it', async () => {
    const [base, head] = [1, 2].map((n) => files('configs', 'app.conf', `a\nsize ${n}\n`));
    expect(await fieldChanges(base, head)).toEqual(['a configs./etc/one.content: a\nsize 1\n → a\nsize 2\n']);
    expect(await originsOf(base, head)).toEqual(['app.conf:2']);
  });

  test('line endings are not a change', async () => {
    expect(await fieldChanges(files('configs', 'c', 'a\nb\n'), files('configs', 'c', 'a\r\nb\r\n'))).toEqual([]);
  });

  test.each([
    ['a secret', 'secrets', 'plain.txt', (n) => `tangerine${n}`],
    ['a config that is named like one', 'configs', 'db_password.txt', (n) => `tangerine${n}`],
    ['a binary file', 'configs', 'logo.png', (n) => Buffer.from(`\0tangerine${n}`)],
    ['a file past the limit', 'configs', 'big.txt', (n) => `${' '.repeat(11_000_000)}tangerine${n}`],
  ])('%s is reported as changed, and never shown', async (_, kind, name, content) => {
    const report = await diffOf(files(kind, name, content(1)), files(kind, name, content(2)));
    expect(briefFields(report)).toEqual([`a ${kind}./etc/one.content: changed`]);
    expect(everyFormat(report)).not.toContain('tangerine');
  });
});

describe('folders', () => {
  const git = (reference, repository = 'acme/app') =>
    `gitConfiguration: { repositoryUrl: "https://github.com/${repository}.git", reference: ${reference} }`;
  const stack = (more) =>
    planOf(`terraformConfigurations: { configurationPerCloudProvider: { aws: { terraformPath: /tf/aws, ${more} } } }`);
  const tree = (spec, n) => ({
    'spec.yaml': spec,
    'tf/aws/main.tf': 'module "db" { source = "../modules/db" }',
    [`tf/aws/v${n}.tf`]: '',
    'tf/modules/db/main.tf': `size = ${n}`,
    'tf/gcp/main.tf': `size = ${n}`,
  });

  test.each([git('refs/heads/main'), 'artifactRelativePath: .'])(
    'a stack lists its changed files and modules, with %s',
    async (source) => {
      const changes = await fieldChanges(tree(stack(source), 1), tree(stack(source), 2));
      expect(changes.map((line) => line.split('.aws.')[1])).toEqual([
        'files["v1.tf"]: removed in aws',
        'files["v2.tf"]: added in aws',
        'files["../modules/db/main.tf"]: changed in aws',
      ]);
    },
  );

  test.each([git('refs/tags/v1'), git('refs/heads/main', 'acme/other')])(
    'a folder that the platform takes from elsewhere is not compared: %s',
    async (source) => {
      expect(await fieldChanges(tree(stack(source), 1), tree(stack(source), 2))).toEqual([]);
    },
  );

  test('Kustomize follows its bases, and a spec in the folder is compared by what it means', async () => {
    const spec = planOf(`kustomizeConfiguration: { kustomizePath: /prod, ${git('refs/heads/main')} }`);
    const files = (n) => ({
      'prod/spec.yaml': `${spec}# ${n}`,
      'prod/kustomization.yaml': 'resources:\n  - ../base',
      'base/pod.yaml': `n: ${n}`,
    });
    expect(await fieldChanges(files(1), files(2))).toEqual([
      'app kustomizeConfiguration.files["../base/pod.yaml"]: changed',
    ]);
  });

  test.each([[db('label_file: lib/a')], [planOf('helmChartConfiguration: { artifactRelativePath: chart }')]])(
    'a file that is named in a list, or by a chart: %#',
    async (spec) => {
      const files = (n) => ({
        'spec.yaml': spec,
        'chart/Chart.yaml': 'dependencies: [{ repository: "file://../lib" }]',
        'lib/a': `${n}`,
      });
      expect(await fieldChanges(files(1), files(2))).toHaveLength(1);
    },
  );

  test("a local chart's files and a workflow's file count", async () => {
    const spec = planOf(
      'helmChartConfiguration: { artifactRelativePath: chart }\nsystemWorkflows: { create: { workflowFile: create.yaml } }',
    );
    const files = (n) => ({ 'spec.yaml': spec, 'chart/templates/pod.tpl': `${n}`, 'create.yaml': `entrypoint: v${n}` });
    expect(await fieldChanges(files(1), files(2))).toEqual([
      'app helmChartConfiguration.files["templates/pod.tpl"]: changed',
      'app systemWorkflows.create.content: entrypoint: v1 → entrypoint: v2',
    ]);
  });
});

describe('masking', () => {
  const parameter = (fields) => db(`x-omnistrate-api-params: [{ ${fields} }]`);
  test.each([
    ['a variable in a list', (s) => db(`environment: [DB_PASSWORD=${s}]`)],
    ['a variable in an env file', (s) => ({ 'spec.yaml': db('env_file: a.env'), 'a.env': `API_TOKEN=${s}` })],
    [
      'its repeat elsewhere',
      (s) => ({ 'spec.yaml': db(`env_file: a.env\ncommand: [login, ${s}]`), 'a.env': `API_TOKEN=${s}` }),
    ],
    [
      'a variable of .env that fills one',
      (s) => ({
        'spec.yaml': db('env_file: a.env\nenvironment: [DB_PASSWORD=${ROOT}]'),
        'a.env': '',
        '.env': `ROOT=${s}`,
      }),
    ],
    [
      'a default that fills one',
      (s) =>
        db(`environment: { DB_PASSWORD: $var.admin }\nx-omnistrate-api-params: [{ key: admin, defaultValue: ${s} }]`),
    ],
    [
      'all of an env file that is named like a secret',
      (s) => ({ 'spec.yaml': db('env_file: secrets.env'), 'secrets.env': `STRIPE=${s}` }),
    ],
    [
      'an unquoted key in an env file',
      (s) => ({
        'spec.yaml': db('env_file: a.env'),
        'a.env': `K=-----BEGIN PRIVATE KEY-----\n${s}\n-----END PRIVATE KEY-----`,
      }),
    ],
    ['a config that is named like a secret', (s) => db('image: a', `configs: { db_password: { content: ${s} } }`)],
    ['an argument', (s) => db(`command: [run, --password, ${s}]`)],
    ["a Password's default", (s) => parameter(`key: login, type: Password, defaultValue: ${s}`)],
    ["a Password's options", (s) => parameter(`key: login, type: Password, options: [${s}]`)],
    ['a new parameter', (s) => parameter(`key: k${s.length}, type: Secret, defaultValue: ${s}`)],
    [
      "a registry's login",
      (s) => db('image: a', `x-omnistrate-image-registry-attributes: { ghcr.io: { auth: { password: ${s} } } }`),
    ],
    ["a Plan's secret", (s) => planOf(`secrets: [{ mountPath: /s, content: ${s} }]`)],
    [
      "a workflow's parameter",
      (s) =>
        planOf(
          `systemWorkflows: { create: { workflow: { arguments: { parameters: [{ name: password, value: ${s} }] } } } }`,
        ),
    ],
    [
      'a line of a config',
      (s) => ({
        'spec.yaml': db('image: a', 'configs: { c: { file: c.conf } }'),
        'c.conf': `port 1\nrequirepass ${s}\nend\n`,
      }),
    ],
    [
      'what the setting names',
      (s) => ({ 'spec.yaml': db(`environment: [OWNER=${s}]`), '.scopediff.yaml': 'mask: environment.OWNER' }),
    ],
  ])('masks %s, and reports the change', async (_, spec) => {
    const report = await diffOf(spec('Tangerine1'), spec('Tangerine22'));
    expect(toText(report)).toMatch(/^\+.*\(masked/m);
    expect(everyFormat(report)).not.toContain('Tangerine');
  });

  test('names, types, expressions and the place of a secret stay readable', async () => {
    const head = db(
      'secrets: [{ source: tls, target: /run/Secret2/tls.pem }]\nx-omnistrate-api-params: [{ key: s3Bucket2Name }, { key: credentials, type: String, defaultValue: $secret.X }]',
      'secrets: { tls: { file: ./tls2Secret.pem } }',
    );
    expect(toText(await diffOf(db('image: a'), head))).not.toContain('masked');
  });
});
