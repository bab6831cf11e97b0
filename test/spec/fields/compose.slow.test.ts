import { dirname } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, run, tool } from '../../support/files.js';
import { diffOf } from '../../support/library.ts';

const COMPOSE = tool('docker-compose');
const oneOf = (words) => fc.constantFrom(...words.split('|'));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const some = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys });

const shortPort = joined(
  fc.oneof(
    oneOf('80|080|98-101|80-81'),
    joined(
      oneOf('|||127.0.0.1:|[::1]:|::1:|0.0.0.0:'),
      oneOf(':80|80:80|90:80|090:80|90-90:80|90-91:80|90-91:80-81|:80-81|8-11:98-101'),
    ),
  ),
  oneOf('||/tcp|/udp|/UDP'),
);
const longPort = some(
  {
    target: fc.constantFrom(80, 81),
    published: fc.constantFrom(90, '90', '090', '90-91', '90-90', ''),
    host_ip: oneOf('127.0.0.1|::1'),
    protocol: oneOf('tcp|udp|UDP'),
    mode: oneOf('ingress|ingress|host'),
  },
  'target',
);
const options = fc.array(oneOf('ro|rw|z|Z|nocopy|rshared|slave|cached'), { minLength: 1, maxLength: 3 });
const shortVolume = fc.oneof(
  oneOf('/data|/data/|c:/data'),
  joined(
    oneOf('store:|./dir:|./dir/:|./sub/../dir:|/dir:|/dir/:|../dir:|.:'),
    oneOf('/data|/data/|/var//../data'),
    fc.oneof(
      fc.constant(''),
      options.map((words) => `:${words}`),
    ),
  ),
);
const longOptions = {
  target: oneOf('/data|/data/'),
  read_only: fc.boolean(),
  bind: some({ selinux: oneOf('z|Z'), propagation: oneOf('rshared'), create_host_path: fc.boolean() }),
  volume: some({ nocopy: fc.boolean() }),
};
const longVolume = fc.oneof(
  some({ type: oneOf('bind'), source: oneOf('./dir|dir|/dir|./'), ...longOptions }, 'type', 'source', 'target'),
  some({ type: oneOf('volume'), source: oneOf('store'), ...longOptions }, 'type', 'target'),
);

const toFile = (field, lists) =>
  `x-omnistrate-service-plan: { name: Shop }\nvolumes: { store: {} }\nservices:\n${lists
    .map((list, index) => `  s${index}: ${JSON.stringify({ image: 'app', [field]: list })}\n`)
    .join('')}`;

/** Compose prints an empty `bind` or `volume` for some spellings, which holds no option. */
const dropEmptyMaps = (_, value) => (JSON.stringify(value) === '{}' ? undefined : value);

async function readWithCompose(cwd, field, lists) {
  const file = `${folder({ 'compose.yaml': toFile(field, lists) })}/compose.yaml`;
  const result = await run(COMPOSE, ['-f', file, '--project-directory', cwd, '-p', 'a', 'config', '--format', 'json']);
  expect(result.status, result.stderr).toBe(0);
  const { services } = JSON.parse(result.stdout);
  return lists.map((_, index) => JSON.stringify(services[`s${index}`][field], dropEmptyMaps));
}

test.skipIf(!COMPOSE).each([
  ['ports', fc.oneof(shortPort, longPort)],
  ['volumes', fc.oneof(shortVolume, longVolume)],
])('two spellings of %s are no change exactly when Compose prints the same', async (field, item) => {
  const cwd = folder();
  const written = fc.sample(fc.tuple(item), { seed: 5, numRuns: 250 });
  const printed = await readWithCompose(cwd, field, written);
  // Compose's own output is one more spelling of each.
  const lists = [...written, ...printed.map((text) => JSON.parse(text.replace(cwd, '.').replace(dirname(cwd), '..')))];
  const readings = await readWithCompose(cwd, field, lists);
  const all = lists.map((list, index) => ({ list, reading: readings[index] }));
  const sorted = all.toSorted((a, b) => a.reading.localeCompare(b.reading));
  // Neighbours in this order are equal, or differ in little.
  const pairs = sorted.slice(1).map((head, index) => [sorted[index], head]);
  const [base, head] = [0, 1].map((side) =>
    toFile(
      field,
      pairs.map((pair) => pair[side].list),
    ),
  );
  const changed = new Set((await diffOf(base, head)).services.map(({ name }) => name));
  const wrong = pairs.filter(([a, b], index) => changed.has(`s${index}`) === (a.reading === b.reading));
  expect(wrong.map(([a, b]) => JSON.stringify([a.list, b.list]))).toEqual([]);
  expect(Math.min(changed.size, pairs.length - changed.size)).toBeGreaterThan(50);
});
