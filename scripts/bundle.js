// Builds everything that is committed but not written by hand. The result is the same on every run.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { withEagerModules } from './eager.js';

const BUNDLES = {
  // CommonJS, because Node starts it several milliseconds sooner than a module.
  cli: { entry: 'apps/cli/main.js', esm: false, launcher: 'apps/cli/launch.cjs', apart: 'yaml/standard-syntax.js' },
  action: { entry: 'apps/action/main.js', esm: false },
  lib: { entry: 'apps/library.js', esm: true },
};

/** Pure ASCII, which Node reads and V8 scans at one byte a character, and without a library's link to its source map. */
function tidy(code) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/^\/\/# sourceMappingURL=.*$/gm, '').replace(/[\x80-\uffff]/g, escaped);
}

/** The `yaml` package has the same code as ES modules, from which a bundler can drop the half that we do not use. */
function useYamlModules() {
  for (const name of readdirSync('build/yaml').filter((file) => file.endsWith('.js'))) {
    const path = join('build/yaml', name);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace("from 'yaml'", "from '../../node_modules/yaml/browser/index.js'"),
    );
  }
}

/** Only the tests and the docs read a rule's example, so the bundles do without. */
function dropExamples() {
  for (const name of readdirSync('build/rules').filter((file) => file.endsWith('.js'))) {
    const path = join('build/rules', name);
    const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
    const isExample = (node) => ts.isPropertyAssignment(node) && node.name.text === 'example';
    const drop = (node) => (isExample(node) ? undefined : ts.visitEachChild(node, drop, undefined));
    writeFileSync(path, ts.createPrinter().printFile(drop(source)));
  }
}

/** The licence of each package that a bundle was built from. */
function licensesOf(builds) {
  const folders = builds
    .flatMap(({ stats }) => [...stats.compilation.modules])
    .flatMap(({ resource = '' }) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(resource)?.[0] ?? []);
  const texts = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}: ${license}\n\n${file ? readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim() : ''}\n`;
  });
  return [...new Set(texts)].sort().join('\n\n');
}

/** Builds a rarely used module of functions apart, to be loaded at the first call. `import()` would need async callers. */
async function buildApart(module, entry, options) {
  const path = resolve('build', module);
  const source = readFileSync(path, 'utf8');
  const part = await ncc(path, options);
  const standIns = [...source.matchAll(/^export function (\w+)/gm)].map(
    ([, name]) =>
      `export const ${name} = (...args) => __non_webpack_require__('./${basename(module)}').${name}(...args);`,
  );
  writeFileSync(path, standIns.join('\n'));
  const main = await ncc(entry, options);
  writeFileSync(path, source);
  return [main, part];
}

async function bundle(name, { entry, esm, launcher, apart }) {
  const options = { esm, minify: true, quiet: true, cache: false, target: 'es2022' };
  const start = resolve('build', entry);
  const builds = apart ? await buildApart(apart, start, options) : [await ncc(start, options)];
  const [{ code, assets }, part] = builds;
  const files = Object.fromEntries(Object.entries(assets).map(([path, { source }]) => [path, String(source)]));
  if (part) files[basename(apart)] = part.code;
  files['licenses.txt'] = licensesOf(builds);
  files['package.json'] = `{ "type": "${esm ? 'module' : 'commonjs'}" }\n`;
  files['index.js'] = launcher ? readFileSync(join('build', launcher), 'utf8') : code;
  if (launcher) files['main.js'] = withEagerModules(code);
  rmSync(join('dist', name), { recursive: true, force: true });
  mkdirSync(join('dist', name), { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    writeFileSync(join('dist', name, path), path.endsWith('.js') ? tidy(content) : content, {
      mode: content.startsWith('#!') ? 0o755 : 0o644,
    });
  }
}

/** The declarations that the library's own lead to. */
function copyDeclarations() {
  const declarations = new Set(['build/index.d.ts']);
  for (const path of declarations) {
    for (const [, relative] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      declarations.add(join(dirname(path), `${relative}.d.ts`));
    }
    const target = path.replace('build', 'dist/lib/types');
    mkdirSync(dirname(target), { recursive: true });
    // Only internal types name a Buffer, and a user should not need Node's types for their sake.
    writeFileSync(target, readFileSync(path, 'utf8').replace(/\bBuffer\b/g, 'Uint8Array'));
  }
}

rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
useYamlModules();
await import('./generate.js');
dropExamples();
// Arguments pick bundles, for a quicker turn while working on one.
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUNDLES);
for (const name of wanted) await bundle(name, BUNDLES[name]);
if (wanted.includes('lib')) copyDeclarations();
