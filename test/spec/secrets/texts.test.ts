import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { toText } from '../../../src/apps/library.ts';
import { collectSecrets } from '../../../src/spec/secrets/known.ts';
import { maskValue } from '../../../src/spec/secrets/mask.ts';
import { diffOf } from '../../support/library.ts';
import { withValues } from '../../support/specs.js';

const masked = (value) => maskValue(value, ['conf'], collectSecrets([], []));
const inKubernetes = (key, s) => ({ apiVersion: 'v1', kind: 'Secret', metadata: { name: 'db' }, [key]: { conn: s } });

/** In each text, `§` marks the position of the secret. */
const TEXTS = [
  'HTTP_User me\nHTTP_Passwd §\n',
  '<match>\n  password §\n</match>',
  'proxy_set_header X-Api-Key "§";',
  'listen stats\n  stats auth admin:§',
  'user app on >§ ~* +@all',
  'sentinel auth-pass main §',
  '<property name="db.password" value="§"/>',
  '<name>fs.s3a.secret.key</name>\n<value>§</value>',
  '<password>§</password>',
  'FROM x\nENV DB_PASSWORD §\n',
  'jdbc:oracle:thin:app/§@db:1521/shop',
  'postgres://app:§@db:5432/shop?sslmode=require',
  'https://db/shop?user=me&password=§&ssl=true',
  'Server=db;User Id=me;Password=§;Encrypt=true',
  'seal "x" {\n  token\t= "§"\n}',
  'export DB_PASSWORD=${DB_PASSWORD:-§}',
  'PGPASSWORD=§ psql -h db',
  "CREATE USER app IDENTIFIED WITH mysql_native_password BY '§';",
  "ALTER ROLE app WITH PASSWORD '§';",
  "define('DB_PASSWORD', '§');",
  '$config["password"] = "§";',
  'run --host db --password § --verbose',
  'mysql -h db -uroot -p§ shop',
  'curl -H "Authorization: Bearer §" https://api',
  '[secrets]\nstripe = §\n',
  'db:\n  password: |\n    §\n  host: db\n',
  '{{- if .Values.on }}\napi_keys:\n  - §\n{{- end }}\n',
  'set -e\ncat <<EOF | kubectl apply -f -\nkind: Secret\nstringData:\n  conn: §\nEOF\n',
  `curl -d '{"passwords": ["§"]}' https://api`,
];
const VALUES = [
  ...TEXTS.map((text) => (s) => text.replace('§', s)),
  (s) => ({ password: s }),
  (s) => ({ secrets: { stripe: s } }),
  (s) => [{ name: 'API_TOKEN', value: s }],
  (s) => ({ credentials: [{ type: 'password', value: s }] }),
  (s) => inKubernetes('data', s),
  (s) => inKubernetes('stringData', s),
  (s) => ['redis-cli', '-a', s, 'ping'],
  (s) => ['mysqladmin', 'ping', `-p${s}`],
  (s) => ['curl', '-u', `admin:${s}`, 'http://localhost'],
  (s) => ['mongosh', '-p', s],
  (s) => ['run', '--api-key', s],
];

describe('only the secret is masked', () => {
  test.each(VALUES.map((make) => [JSON.stringify(make('§')), make]))('%s', (_, make) => {
    for (const secret of ['Zq7xKp4w91', 'tangerine']) expect(masked(make(secret))).toEqual(make('(masked)'));
  });

  test.each([
    'AGE-SECRET-KEY-1QQPQZRFR7ZZ2WCV',
    '$6$salt$Zq7xKp4w91',
    btoa('postgres://app:tangerine@db/shop'),
    '-----BEGIN PRIVATE KEY-----\nMIIE\n-----END PRIVATE KEY-----',
  ])('%j by its format', (text) => {
    expect(masked(text)).toBe('(masked)');
  });

  test('a password with spaces on a line of its own, and a connection string under its name', () => {
    expect(masked('host = db\npassword = correct horse # old\n')).toBe('host = db\npassword = (masked) # old\n');
    expect(masked({ NEO4J_AUTH: 'neo4j/tangerine' })).toEqual({ NEO4J_AUTH: 'neo4j/(masked)' });
    expect(masked({ connectionString: 'postgres://app:x@db/shop' })).toEqual({
      connectionString: 'postgres://app:(masked)@db/shop',
    });
  });

  test.each([
    'Choose a password for your database',
    'Password of the admin',
    'echo "Enter password: " && read -s PASSWORD',
    'kubectl get secret db-auth',
    'redis-cli -a "$PASSWORD" ping',
    'password: {{ $secret.DB }}\nhost: db',
    'password_file /run/secrets/db',
    'image: ghcr.io/acme/auth:v1.2.3\n',
    'secretKeyRef:\n  name: db\n  key: password\n',
    'PasswordAuthentication no',
    'https://auth:8443/login',
  ])('%j stays as it is', (text) => {
    expect(masked(text)).toBe(text);
  });
});

test('a secret in any nesting of formats is masked, and an edit beside it is not', async () => {
  const wrappers = [
    (inner) => JSON.stringify({ inner }),
    (inner) => JSON.stringify({ list: [1, inner] }, null, 2),
    (inner) => stringify({ top: { inner } }, { lineWidth: 0 }),
    (inner) => `---\nfirst: 1\n---\n${stringify([{ inner }], { lineWidth: 0 })}`,
    (inner) => ({ deeper: inner }),
    (inner) => [inner, 'other'],
  ];
  const secrets = fc.stringMatching(/^[A-Z]{2}[a-z]{4}\d{3}[A-Za-z]{3}$/);
  const nests = fc.array(fc.constantFrom(...wrappers), { maxLength: 3 });
  const property = fc.asyncProperty(
    fc.constantFrom(...VALUES),
    nests,
    secrets,
    secrets,
    async (make, nest, old, current) => {
      const spec = (secret, level) =>
        withValues(`conf: ${JSON.stringify(nest.reduce((inner, wrap) => wrap(inner), { level, held: make(secret) }))}`);
      const report = await diffOf(spec(old, 'quiet'), spec(current, 'noisy'));
      for (const secret of [old, current]) expect(JSON.stringify(report)).not.toContain(secret);
      expect(toText(report)).toMatch(/^\+.*noisy/m);
      expect(toText(report)).toContain('(masked, changed)');
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 200 });
});

describe('in a diff', () => {
  const shown = async (base, head) => toText(await diffOf(withValues(base), withValues(head)));

  test('two swapped secrets are both marked as changed', async () => {
    const env = (a, b) => `env: [{ name: A_PASSWORD, value: ${a} }, { name: B_PASSWORD, value: ${b} }]`;
    const conf = (a, b) => `conf: "a_password=${a}\\nb_password=${b}"`;
    for (const spec of [env, conf])
      expect((await shown(spec('one', 'two'), spec('two', 'one'))).match(/masked, changed/g)).toHaveLength(2);
  });

  test('an unchanged secret on an edited line is not marked as changed', async () => {
    expect(await shown('url: "pg://app:one@a/db"', 'url: "pg://app:one@b/db"')).toContain(
      '+url: pg://app:(masked)@b/db',
    );
  });

  test("a Secret's data is masked also where it is a map among the values", async () => {
    const spec = (s) => `extra: ${JSON.stringify(inKubernetes('data', s))}`;
    expect(await shown(spec('tangerine'), spec('clementine'))).not.toContain('ine\n');
  });

  test('an unchanged line is shown as context only if it is safe', async () => {
    const conf = (host) => `conf: "name es\\nhost ${host}\\nlogin Zq7xKp4w91\\nport 1\\n"`;
    const text = await shown(conf('a'), conf('b'));
    expect([text.includes('name es'), text.includes('Zq7xKp4w91')]).toEqual([true, false]);
  });
});
