import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConstraint, parseVersion } from '../../../../src/modules/helm/fetch/constraints.ts';
import { pickVersion } from '../../../../src/modules/helm/fetch/versions.ts';
import { folder, run, tool } from '../../../support/files.js';
import { serve } from '../../../support/servers.js';

const oneOf = (words) => fc.constantFrom(...words.split('|'));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const dotted = (part, minLength) => fc.array(part, { minLength, maxLength: 3 }).map((parts) => parts.join('.'));
const prerelease = oneOf('||||-0|-rc.2|-rc.10|-rc|-beta');
const version = joined(oneOf('|||v'), dotted(oneOf('0|1|2'), 2), prerelease, oneOf('||+a|+b'));
const bound = joined(oneOf('|||v'), dotted(oneOf('0|0|0|1|1|2|x|*'), 1), prerelease, oneOf('||||+a'));
const term = joined(oneOf('|=|!=|>|<|>=|=>|<=|=<|~|~>|^|^'), oneOf('|| '), bound);
const range = fc.oneof(term, term, joined(term, oneOf(' |,|, | , '), term), joined(bound, fc.constant(' - '), bound));
const constraint = fc.oneof(range, range, joined(range, fc.constant(' || '), range));

describe.each(['helm', 'helm3'])('%s', (name) => {
  const program = tool(name);
  const helm = (cwd, ...args) => run(program, args, { cwd, env: { HELM_CACHE_HOME: cwd, HELM_CONFIG_HOME: cwd } });

  test.skipIf(!program)('agrees on the versions that satisfy a constraint', async () => {
    const versions = fc.sample(version, { seed: 1, numRuns: 80 });
    const constraints = fc.sample(constraint, { seed: 2, numRuns: 700 });
    const cwd = folder({
      'Chart.yaml': 'apiVersion: v2\nname: probe\nversion: 1.0.0\n',
      'values.yaml': JSON.stringify({ versions, constraints }),
      'templates/answers.yaml': `{{ range $c := .Values.constraints }}
# = {{ range $.Values.versions }}{{ semverCompare $c . | ternary 1 0 }}{{ end }}{{ end }}\nkind: Answers`,
    });
    const { stdout, stderr } = await helm(cwd, 'template', '.');
    const answers = [...stdout.matchAll(/^# = (\d+)/gm)].map(([, digits]) => digits);
    expect(answers, stderr).toHaveLength(constraints.length);
    const differences = constraints.flatMap((text, row) =>
      versions
        .filter((other, column) => parseConstraint(text)(parseVersion(other)) !== (answers[row][column] === '1'))
        .slice(0, 1)
        .map((other) => `${text} on ${other}`),
    );
    expect(differences).toEqual([]);
  });

  test.skipIf(!program)('downloads the version that we pick', async () => {
    const versions = '1.0.0+b 1.0.0+c 1.0.0+a 0.1.0 v1.1 1.1.0 2.0.0-rc.2 2.0.0-rc.10+z 2.0.0-rc.10 0.0.2'.split(' ');
    const entries = versions.map((text, index) => ({
      apiVersion: 'v2',
      name: 'app',
      version: text,
      urls: [`${index}`],
    }));
    const index = JSON.stringify({ apiVersion: 'v1', entries: { app: entries } });
    const server = await serve(({ url }, response) => response.writeHead(url === '/index.yaml' ? 200 : 404).end(index));
    const chosen = [
      '1.0.0',
      '1.0.0+a',
      '1.0.0+d',
      '~1.0',
      '1.1.0',
      '1',
      '>=1.0.0-0',
      'latest',
      '1.0.0.0',
      '>=1 ||',
      '0.1||~1.0',
      '==1',
    ];
    try {
      for (const wanted of [...chosen, ...fc.sample(constraint, { seed: 3, numRuns: 12 })]) {
        server.requests.length = 0;
        await helm(folder(), 'pull', 'app', '--repo', server.url, `--version=${wanted}`);
        expect(pickVersion(wanted, versions), wanted).toBe(versions[server.requests.at(-1).url.slice(1)]);
      }
    } finally {
      server.close();
    }
  });
});
