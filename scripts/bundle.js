// Builds everything that is committed but not written by hand. The result is the same on every run.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';

const BUNDLES = {
  // CommonJS, because Node starts it several milliseconds sooner than a module.
  cli: { entry: 'cli/main.js', esm: false },
  action: { entry: 'github/main.js', esm: false },
  lib: { entry: 'index.js', esm: true },
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUNDLES);

rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
await import('./generate.js');

for (const name of wanted) {
  const { entry, esm } = BUNDLES[name];
  const options = {
    esm,
    minify: true,
    quiet: true,
    cache: false,
    target: 'es2022',
    license: 'licenses.txt',
    assetBuilds: false,
  };
  const { code, assets } = await ncc(resolve('build', entry), options);
  const files = {
    'index.js': code,
    ...Object.fromEntries(Object.entries(assets).map(([path, { source }]) => [path, source])),
  };
  files['package.json'] = `{ "type": "${esm ? 'module' : 'commonjs'}" }\n`;
  rmSync(join('dist', name), { recursive: true, force: true });
  mkdirSync(join('dist', name), { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    writeFileSync(join('dist', name, path), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
}

if (wanted.includes('lib')) {
  // The declarations that the library's own lead to.
  const declarations = new Set(['build/index.d.ts']);
  for (const path of declarations) {
    for (const [, relative] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      declarations.add(join(dirname(path), `${relative}.d.ts`));
    }
    cpSync(path, path.replace('build', 'dist/lib/types'));
  }
}
