import { describe, expect, test } from 'vitest';
import { diffOf } from '../../support/library.ts';
import { everyOutput, outputsOf } from '../../support/outputs.ts';
import { compose, withValues } from '../../support/specs.js';

const hook = (script) => `x-omnistrate-actionhooks: [{ scope: NODE, type: INIT, commandTemplate: '${script}' }]`;
const withDotEnv = (service, variables) => ({
  'spec.yaml': compose(`env_file: web.env\n    ${service}`),
  'web.env': 'LEVEL=1\n',
  '.env': variables,
});
const withDefault = (value, word) =>
  withValues(`top: ${value}`, { parameters: [`key: login, type: String, defaultValue: ${word}`] });

describe('a variable that fills the place of a secret is masked', () => {
  test.each([
    ['a URL', (word) => withDotEnv('environment: { URL: "amqp://a:${LOGIN}@mq" }', `LOGIN=${word}`)],
    [
      'a URL, with a separator in it',
      (word) => withDotEnv('environment: ["URL=amqp://a:${LOGIN}@mq"]', `LOGIN="${word} @x"`),
    ],
    ['a secret name', (word) => withDotEnv('environment: { DB_PASSWORD: "${LOGIN}" }', `LOGIN=${word}`)],
    ['another variable', (word) => withDotEnv('environment: { DB_PASSWORD: "${A}" }', `B=${word}\nA=\${B}`)],
    [
      'a list of arguments',
      (word) => withDotEnv('command: [redis-server, --requirepass, "${LOGIN}"]', `LOGIN=${word}`),
    ],
    ['a hook', (word) => compose(`environment: { LOGIN: ${word} }\n    ${hook('redis-cli -a "$LOGIN" ping')}`)],
    ['a hook, from a list', (word) => compose(`environment: [LOGIN=${word}]\n    ${hook('mysql -p$LOGIN')}`)],
    [
      'a container',
      (word) => withValues(`env: [{ name: LOGIN, value: ${word} }, { name: URL, value: "pg://a:$(LOGIN)@db" }]`),
    ],
    ['a parameter in a URL', (word) => withDefault('"pg://a:{{ $var.login }}@db"', word)],
    ['a parameter under a key', (word) => withDefault('{ password: $var.login }', word)],
  ])('%s', async (_, spec) => {
    const text = outputsOf(await diffOf(spec('quince'), spec('medlar'), { withValues: true })).join();
    expect(text).not.toMatch(/quince|medlar/);
    expect(text).toContain('(masked');
  });

  test('a reference to it is not', async () => {
    const spec = compose(`environment: { login: quince }\n    ${hook('redis-cli -a $login; run login=$login')}`);
    expect(outputsOf(await diffOf({}, spec))[1]).toContain('redis-cli -a $login; run login=$login');
  });

  test('the user and the host beside it are not', async () => {
    const spec = (user, host) =>
      withDotEnv(
        'environment: { URL: "pg://${WHO}:${LOGIN}@${HOST}/shop" }',
        `WHO=${user}\nLOGIN=quince\nHOST=${host}`,
      );
    const [text] = outputsOf(await diffOf(spec('ann', 'east'), spec('bob', 'west')));
    expect(text).toMatch(/bob/);
    expect(text).toMatch(/west/);
  });
});

test('an anchored password is not hidden in an ordinary value that spells the same word', async () => {
  const spec = (tag) => withValues(`top: { password: &login rabbitmq, image: "rabbitmq:${tag}" }`);
  const { report } = await everyOutput(spec(3), spec(4));
  expect(report.resources[0].groups[0].changes).toMatchObject([{ after: 'rabbitmq:4' }]);
});
