import { describe, expect, test } from 'vitest';
import { validate } from '../../../src/apps/library.ts';
import { folder } from '../../support/files.js';
import { diffOf } from '../../support/library.ts';
import { brief, withValues } from '../../support/specs.js';

describe('finding specs', () => {
  test('by content, skipping other formats and included fragments', async () => {
    const cwd = folder({
      'plan.yml': withValues('a: 1'),
      'whole.yaml': 'name: Whole\nx-embed-$: {{ $file:part.yaml }}\n',
      'part.yaml': withValues('a: 1').replace('name: Test\n', ''),
      'compose.yaml': 'services:\n  web:\n    image: nginx\n    x-omnistrate-mode-internal: true\n',
      'broken.yaml': 'services:\n  - apiParameters: [\n',
      'docker-compose.yaml': 'services:\n  operator:\n    image: nginx\n',
      'kong.yaml': '_format_version: "3.0"\nservices:\n  - name: api\n    url: http://api\n',
      '.travis.yml': 'services: [docker]\n',
      'junk.yaml': 'a: [\n',
      'chart/Chart.yaml': 'name: c\n',
      'chart/templates/spec.yaml': 'helmChartConfiguration: {{- toYaml . }}\n',
      '.github/workflows/ci.yml': 'x-omnistrate-a: [\n',
    });
    expect((await validate({ cwd })).specs).toEqual(['broken.yaml', 'compose.yaml', 'plan.yml', 'whole.yaml']);
    expect(brief((await validate({ cwd, paths: ['junk.yaml', 'kong.yaml'] })).findings)).toContain(
      'error yaml-syntax 1',
    );
  });

  test('a spec of the base that stops parsing is an error, whatever is left of it', async () => {
    const report = await diffOf(withValues('a: 1'), 'a: [\n');
    expect(brief(report.findings)).toEqual(['error yaml-syntax 1']);
    expect(report.resources).toMatchObject([{ name: 'App', status: 'unknown', groups: [] }]);
  });
});
