import { describe, expect, test } from 'vitest';
import { db, fieldChanges, planOf } from '../../support/fields.ts';

describe('equivalent syntaxes are not a change', () => {
  test.each([
    ['environment: [A=1, B=true, C]', 'environment: { C: , B: true, A: 1 }'],
    ['environment: []', 'environment:'],
    ['labels: [a=b=c]', 'labels: { a: b=c }'],
    ['depends_on: [b, a]', 'depends_on: { a: { condition: service_started, required: true }, b: {} }'],
    [
      'ports: [80, "8080:80/tcp", "53/udp"]',
      'ports: ["80", { target: 80, published: "8080" }, { target: 53, protocol: udp }]',
    ],
    [
      'volumes: ["./d:/data:ro", "logs:/log"]',
      'volumes: [{ type: volume, source: logs, target: /log }, { type: bind, source: ./d, target: /data, read_only: true }]',
    ],
    ['ports: ["[fd00::2]:53:53/UDP"]', 'ports: [{ host_ip: "fd00::2", published: 53, target: 53, protocol: udp }]'],
    ['ports: ["10000-60000"]', 'ports: [{ target: 10000 }, "10001-60000"]'],
    ['ports: ["$PORT:80"]', 'ports: [{ target: 80, published: $PORT }]'],
    [
      'volumes: ["./d/:/d/:rshared,cached,ro"]',
      'volumes: [{ type: bind, source: d, target: /d, read_only: true, bind: { propagation: rshared } }]',
    ],
    ['configs: [main]', 'configs: [{ source: main }]'],
    [`command: run --name "a b" 'c'`, 'command: [run, --name, a b, c]'],
    ['build: .', 'build: { context: . }'],
    ['build: { args: [A=1] }', 'build: { args: { A: 1 } }'],
    ['volumes: ["./d:/d"]', 'volumes: [{ type: bind, source: ./d, target: /d, read_only: false }]'],
    [
      'x-omnistrate-compute: { instanceTypes: [{ cloudProvider: aws, name: a }, { cloudProvider: aws, name: b }] }',
      'x-omnistrate-compute: { instanceTypes: [{ cloudProvider: aws, name: b }, { cloudProvider: aws, name: a }] }',
    ],
    ['cap_add: [A, B]', 'cap_add: [B, A]'],
    ['deploy: { resources: { limits: { cpus: 0.5 } } }', 'deploy: { resources: { limits: { cpus: "0.50" } } }'],
    ['x-omnistrate-compute: { ReplicaCount: 2 }', 'x-omnistrate-compute: { replicaCount: 2, rootVolumeSizeGi: null }'],
    [
      'x-omnistrate-api-params: [{ key: a, type: String }, { key: b }]',
      'x-omnistrate-api-params: [{ Key: b }, { key: a, type: string }]',
    ],
    ['x-mine: 1', 'x-mine: 2'],
  ])('%s', async (base, head) => {
    expect(await fieldChanges(db(`image: a\n${base}`), db(`image: a\n${head}`))).toEqual([]);
  });

  test('keys that only hold anchors are not fields', async () => {
    const head = planOf('compute: *small', 'x-a: &a 1\nsizes:\n  small: &small { replicaCount: 1 }');
    expect(await fieldChanges(planOf('compute: { replicaCount: 1 }'), head)).toEqual([]);
  });
});

describe('what differs is a change', () => {
  test.each([
    ['command: [a, b]', 'command: [b, a]', 'db command: ["a","b"] → ["b","a"]'],
    ['command: a b', 'command: [a b]', 'db command: a b → ["a b"]'],
    ['environment: [A]', 'environment: [A=]', 'db environment.A: null → '],
    ['environment: { A: "1.0" }', 'environment: { A: "1.00" }', 'db environment.A: 1.0 → 1.00'],
    ['environment: { a: x }', 'environment: { a: x, A: x }', 'db environment.A: ∅ → x'],
    ['ports: ["53"]', 'ports: ["53/udp"]', 'db ports: ["53"] → ["53/udp"]'],
    ['ports: ["7000-7900"]', 'ports: ["7000-7901"]', 'db ports: ["7000-7900"] → ["7000-7901"]'],
    ['ports: ["81-82:80"]', 'ports: ["81:80", "82:80"]', 'db ports: ["81-82:80"] → ["81:80","82:80"]'],
    ['volumes: ["c:/d:/d"]', 'volumes: ["e:/d:/d"]', 'db volumes./d.source: c:/d → e:/d'],
    ['volumes: ["old:/d"]', 'volumes: ["new:/d"]', 'db volumes./d.source: old → new'],
    ['volumes: ["./d:/d:ro,z"]', 'volumes: ["./d:/d:Z,ro"]', 'db volumes./d.bind.selinux: z → Z'],
    ['volumes: ["./d:/d:$A"]', 'volumes: ["./d:/d:$B"]', 'db volumes./d.mode: $A → $B'],
    [
      'depends_on: [a]',
      'depends_on: { a: { condition: service_healthy } }',
      'db depends_on.a.condition: service_started → service_healthy',
    ],
    ['restart: always', 'restart: always\nx-omnistrate-job-config:', 'db x-omnistrate-job-config: ∅ → {}'],
    ['x-omnistrate-new: 1', 'x-omnistrate-new: 2', 'db x-omnistrate-new: 1 → 2'],
    [
      'x-omnistrate-api-params: []',
      'x-omnistrate-api-params: [{ key: a, type: String }]',
      'db x-omnistrate-api-params.a: ∅ → {"type":"String"}',
    ],
    [
      'x-omnistrate-actionhooks: [{ scope: NODE, type: INIT, image: a }, { scope: NODE, type: INIT, image: b }]',
      'x-omnistrate-actionhooks: [{ scope: NODE, type: INIT, image: a }, { scope: NODE, type: INIT, image: c }]',
      'db x-omnistrate-actionhooks.NODE/INIT/2.image: b → c',
    ],
  ])('%s, against %s', async (base, head, change) => {
    expect(await fieldChanges(db(base), db(head))).toEqual([change]);
  });

  test('a hook that comes before others of its kind is one change, and their order counts', async () => {
    const hooks = (images) =>
      db(`x-omnistrate-actionhooks: [${[...images].map((image) => `{ scope: NODE, type: INIT, image: ${image} }`)}]`);
    expect(await fieldChanges(hooks('ab'), hooks('cab'))).toEqual([
      'db x-omnistrate-actionhooks.NODE/INIT: ∅ → {"image":"c"}',
    ]);
    expect(await fieldChanges(hooks('ab'), hooks('ba'))).not.toEqual([]);
  });

  test('an integration that is switched on by its bare key', async () => {
    const spec = (more) => db('image: a', `x-customer-integrations:\n  metrics:\n${more}`);
    expect(await fieldChanges(spec(''), spec('  logs:'))).toEqual(['Plan x-customer-integrations.logs: ∅ → {}']);
  });

  test('Helm values and coordinates are not fields, and the rest of a chart is', async () => {
    const spec = (n) =>
      planOf(`helmChartConfiguration: { chartName: a, chartVersion: "${n}", chartValues: { n: ${n} }, runtimeConfiguration: { timeoutNanos: ${n} } }
operatorCRDConfiguration: { helmChartDependencies: [{ chartName: op${n}, chartVersion: "1", chartValues: { n: ${n} } }] }`);
    expect(await fieldChanges(spec(1), spec(2))).toEqual([
      'app helmChartConfiguration.runtimeConfiguration.timeoutNanos: 1 → 2',
    ]);
  });

  test('a renamed service', async () => {
    const spec = db('image: postgres:17\nrestart: always');
    expect(await fieldChanges(spec, spec.replace('db:', 'store:'))).toEqual(['store name: db → store']);
  });
});
