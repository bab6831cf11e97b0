// An OCI registry on loopback whose answers a test can spoil, and what scopediff loads from it.
import { join } from 'node:path';
import { create } from 'tar';
import { onTestFinished, vi } from 'vitest';
import { sha256 } from '../../../../src/util/hash.ts';
import { from } from '../../../support/charts.js';
import { folder } from '../../../support/files.js';
import { findingsOf } from '../../../support/library.ts';
import { serve } from '../../../support/servers.js';
import { withValues } from '../../../support/specs.js';

const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const INDEX = 'application/vnd.oci.image.index.v1+json';

export function packVersion(version) {
  const cwd = folder({
    'app/Chart.yaml': `apiVersion: v2\nname: app\nversion: ${version}\n`,
    'app/values.schema.json': JSON.stringify({ properties: { version: { const: version } } }),
  });
  return create({ cwd, gzip: true, sync: true }, ['app/Chart.yaml', 'app/values.schema.json']).read();
}

/** Serves the repository `charts/app`. A function in `intercepts` answers a request by returning a truthy value. */
export async function serveRegistry() {
  const [contents, tags, intercepts] = [new Map(), new Map(), []];
  const server = await serve((request, response) => {
    if (intercepts.some((intercept) => intercept(request, response))) return;
    const [, kind, name] = /^\/v2\/charts\/app\/(\w+)\/([^?]+)/.exec(request.url) ?? [];
    if (kind === 'tags') return response.end(JSON.stringify({ tags: [...tags.keys()] }));
    const { body, mediaType, digest } = contents.get(tags.get(name)?.digest ?? name) ?? {};
    if (!body || (kind === 'manifests' && !request.headers.accept.includes(mediaType)))
      return response.writeHead(404).end('{"errors":[{"code":"MANIFEST_UNKNOWN"}]}');
    const headers = { 'content-type': mediaType, 'content-length': body.length, 'docker-content-digest': digest };
    response.writeHead(200, headers).end(body);
  });
  onTestFinished(server.close);

  const add = (mediaType, content) => {
    const body = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    const descriptor = { mediaType, digest: `sha256:${sha256(body)}`, size: body.length };
    contents.set(descriptor.digest, { ...descriptor, body });
    return descriptor;
  };
  const addManifest = (config, ...layers) => add(MANIFEST, { schemaVersion: 2, mediaType: MANIFEST, config, layers });
  return {
    ...server,
    address: `oci://${new URL(server.url).host}/charts`,
    contents,
    tags,
    intercepts,
    addIndex: (...manifests) => add(INDEX, { schemaVersion: 2, mediaType: INDEX, manifests }),
    addImage: (architecture = 'amd64') =>
      addManifest(
        add('application/vnd.oci.image.config.v1+json', { architecture }),
        add('application/vnd.oci.image.layer.v1.tar', Buffer.from(architecture)),
      ),
    addChart: (version = '1.0.0') =>
      addManifest(
        add('application/vnd.cncf.helm.config.v1+json', { apiVersion: 'v2', name: 'app', version }),
        add('application/vnd.cncf.helm.chart.content.v1.tar+gzip', packVersion(version)),
      ),
  };
}

/** Answers the first `times` requests whose URL contains `part` with `status`. */
export function failWith(status, part, times = 1, headers = { 'retry-after': '0' }) {
  let left = times;
  return (request, response) => request.url.includes(part) && left-- > 0 && response.writeHead(status, headers).end();
}

/** Issues tokens at `/token`, and accepts one only if it is for the service `hub` and the scope that `getScope` names. */
export function requireToken(challenge, getScope = () => 'repository:charts/app:pull') {
  return ({ url, headers }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (pathname === '/token') {
      const scopes = searchParams.get('service') === 'hub' ? searchParams.getAll('scope') : [];
      return response.end(JSON.stringify({ token: ['for', ...scopes].join('|') }));
    }
    if (headers.authorization?.split('|').includes(getScope(url))) return false;
    const header = challenge.replace('REALM', `http://${headers.host}/token`).replace('SCOPE', getScope(url));
    return response.writeHead(401, { 'www-authenticate': header }).end();
  };
}

/** Returns the version that was loaded, which the chart's schema names, or else the finding's rule and message. */
export async function loadVersion({ url, address = url }, version = '1.0.0', credentials = '') {
  vi.stubEnv('XDG_CACHE_HOME', join(folder(), 'cache'));
  vi.stubEnv('SCOPEDIFF_CREDENTIALS', credentials);
  onTestFinished(() => void vi.unstubAllEnvs());
  const spec = from(withValues('version: none'), address, version);
  const findings = await findingsOf(spec, { offline: false, charts: true, allowOrigins: [url] });
  const { rule, message } = findings.find((finding) => finding.rule.startsWith('chart-'));
  return rule === 'chart-schema' ? /\d+\.\d+\.\d+[\w.+-]*/.exec(message)[0] : `${rule}: ${message}`;
}
