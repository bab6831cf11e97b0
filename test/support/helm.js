import { folder, run, tool } from './files.js';

export const HELM = tool('helm');

export async function helm(cwd, ...args) {
  const home = folder();
  return run(HELM, args, { cwd, env: { HELM_CACHE_HOME: home, HELM_CONFIG_HOME: home, HELM_DATA_HOME: home } });
}

export async function mustHelm(cwd, ...args) {
  const result = await helm(cwd, ...args);
  if (result.status !== 0) throw new Error(`helm ${args.join(' ')}: ${result.stderr}`);
  return result.stdout;
}

/** The values that real Helm makes of some files, one `-f` each. */
export async function helmValues(files) {
  const cwd = folder({
    'chart/Chart.yaml': 'apiVersion: v2\nname: echo\nversion: 1.0.0\n',
    'chart/templates/values.yaml': 'values: {{ .Values | toJson | b64enc }}\n',
    ...Object.fromEntries(files.map((text, index) => [`${index}.yaml`, text])),
  });
  const output = await mustHelm(cwd, 'template', 'chart', ...files.flatMap((_, index) => ['-f', `${index}.yaml`]));
  return JSON.parse(Buffer.from(/^values: (.*)$/m.exec(output)[1], 'base64'));
}

/**
 * What go-yaml v2 makes of each text, in one run of Helm: a map, or `{ Error }`. Unlike `-f`, `fromYaml` reads only the
 * first document, as the platform does.
 */
export async function helmReadings(texts) {
  const cwd = folder({
    'chart/Chart.yaml': 'apiVersion: v2\nname: echo\nversion: 1.0.0\n',
    'chart/texts': texts.map((text) => Buffer.from(text).toString('base64')).join(','),
    'chart/templates/readings.yaml':
      'readings: _{{ range .Files.Get "texts" | splitList "," }}{{ b64dec . | fromYaml | toJson | b64enc }},{{ end }}\n',
  });
  const readings = /^readings: _(.*),$/m.exec(await mustHelm(cwd, 'template', 'chart'))[1];
  return readings.split(',').map((reading) => JSON.parse(Buffer.from(reading, 'base64')));
}
