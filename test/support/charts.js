import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folder, tool, writeFiles } from './files.js';
import { mustHelm } from './helm.js';
import { serve } from './servers.js';

export const REGISTRY = tool('docker-registry');

/** A chart from `helm create`, with `edit` applied to its files, packed by Helm into the folder `into`. */
export async function packChart(into, name, version, edit = () => ({})) {
  const cwd = folder();
  await mustHelm(cwd, 'create', name);
  writeFiles(
    join(cwd, name),
    edit((path) => readFileSync(join(cwd, name, path), 'utf8')),
  );
  await mustHelm(cwd, 'package', name, '--version', version, '--destination', into);
  return join(into, `${name}-${version}.tgz`);
}

/** Serves a folder, with an index that Helm made. `intercept` may answer a request in its place. */
export async function serveRepository(root, { absolute, intercept } = {}) {
  const server = await serve((request, response) => {
    const path = join(root, request.url);
    if (intercept?.(request, response)) return;
    response.writeHead(existsSync(path) ? 200 : 404).end(existsSync(path) ? readFileSync(path) : '');
  });
  rmSync(join(root, 'index.yaml'), { force: true });
  await mustHelm(root, 'repo', 'index', '.', ...(absolute ? ['--url', absolute === true ? server.url : absolute] : []));
  return server;
}

/** A real registry. `auth` is that part of its configuration, and `storage` lets two of them share their charts. */
export async function startRegistry(storage, auth = {}) {
  const free = await serve(() => {});
  free.close();
  const host = new URL(free.url).host;
  const config = {
    version: '0.1',
    log: { level: 'error' },
    storage: { filesystem: { rootdirectory: storage } },
    http: { addr: host },
    ...auth,
  };
  const child = spawn(REGISTRY, ['serve', join(folder({ 'config.yml': JSON.stringify(config) }), 'config.yml')], {
    stdio: 'ignore',
  });
  while (child.exitCode === null && !(await fetch(`${free.url}/v2/`).catch(() => undefined))) await sleep(50);
  return { host, url: free.url, close: () => child.kill() };
}

/** Points a spec from `specs.js` at a chart. */
export function from(spec, url, version = '1.0.0', name = 'app') {
  return spec
    .replace('https://charts.example.com', url)
    .replace('chartVersion: 1.0.0', `chartVersion: "${version}"`)
    .replace('chartName: app', `chartName: ${name}`);
}

/** The same for one in the repository. */
export function local(spec, path = 'chart') {
  return spec
    .replace('chartRepoName: charts', '# A local chart')
    .replace('chartRepoURL: https://charts.example.com', `artifactRelativePath: ${path}`);
}
