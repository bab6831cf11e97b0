import { always, withLayers, withValues } from './specs.js';

export const json = JSON.stringify;

/** Each gives the values, and the parameters, that hold a secret. */
export const HIDING_PLACES = [
  (s) => [{ password: s }],
  (s) => [{ DB_PASSWORD_READONLY: s, other: [s] }],
  (s) => [{ auth: { accessToken: s }, OPENAI_KEY: s }],
  (s) => [{ secrets: { mine: s } }],
  (s) => [{ env: [{ name: 'API_TOKEN', value: s }] }],
  (s) => [{ env: [`REDIS_PASSWORD=${s}`], args: ['--requirepass', s, `--token=${s}`] }],
  (s) => [{ url: `postgres://app:${s}@db:5432/app`, git: `https://${s}${s}@example.com/a.git` }],
  (s) => [{ note: `ghp_${s}${s}`, pem: `-----BEGIN RSA PRIVATE KEY-----\n${s}\n-----END RSA PRIVATE KEY-----` }],
  (s) => [
    {
      config: `[db]\nhost = db\npassword = ${s}\nport = 1\n`,
      extra: `- name: DB_PASSWORD\n  value: ${s}\n- name: B\n  value: b\n`,
    },
  ],
  (s) => [
    { run: `mysql -u root -p${s}`, xml: `<password>${s}</password>`, password: `{{ .Values.pw | default "${s}" }}` },
  ],
  (s) => [
    { a: '$var.pw', b: 'x{{ $var.pw }}' },
    `key: pw, type: Password, defaultValue: ${s}, regex: "^a$", options: [b]`,
  ],
  (s) => [{ a: '$var.apiKey', b: '$func.base64encode($var.apiKey)' }, `key: apiKey, type: Int, defaultValue: ${s}`],
];

/** A spec with the five texts in every place that a report may quote. */
export const hostileSpec = ([name, layer, key, text, tested], version) => {
  const layers = [
    json({
      name: layer,
      [key]: 1,
      scope: { '{{ $sys.id }}': tested },
      values: { [key]: text + version, list: [{ name: text, [key]: version }], long: `${text}\n${version}\n${text}` },
    }).slice(1, -1),
  ];
  const files = { [`${key.replace(/[/\\]/g, '')}.yaml`]: withValues(`a: $var.nope${version}`) };
  return {
    ...files,
    'spec.yaml': withLayers([always(`${json(key)}: ${version}`), ...layers])
      .replace('name: App', () => `name: ${json(name)}`)
      .replace('1.0.0', () => json(text + version)),
  };
};
