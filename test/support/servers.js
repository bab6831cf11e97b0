import { execFileSync, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { cleanEnvironment, folder } from './files.js';

/** An HTTP server on loopback. `handle` gets each request with its whole body. With a `certificate` it speaks HTTPS. */
export async function serve(handle, certificate) {
  const requests = [];
  const server = (certificate ? createSecureServer(certificate) : createServer()).on(
    'request',
    async (request, response) => {
      const chunks = [];
      for await (const chunk of request) chunks.push(chunk);
      requests.push({ method: request.method, url: request.url, authorization: request.headers.authorization });
      await handle(request, response, Buffer.concat(chunks));
    },
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { server, requests, close, url: `${certificate ? 'https' : 'http'}://127.0.0.1:${server.address().port}` };
}

/** For 127.0.0.1 and each name under example.com. A child trusts it when `NODE_EXTRA_CA_CERTS` is its `path`. */
export function makeCertificate() {
  const cwd = folder();
  const names = 'subjectAltName=IP:127.0.0.1,DNS:*.example.com';
  const args = `req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext ${names} -keyout key.pem -out cert.pem`;
  execFileSync('openssl', args.split(' '), { cwd, stdio: 'ignore' });
  const path = join(cwd, 'cert.pem');
  return { path, cert: readFileSync(path), key: readFileSync(join(cwd, 'key.pem')) };
}

/** The environment of a child in which every name resolves to 127.0.0.1, and no resolver is asked. */
export function allNamesOnLoopback() {
  const script = `const dns = require('node:dns');
const { lookup } = dns;
dns.lookup = (_name, ...rest) => lookup('127.0.0.1', ...rest);`;
  return { NODE_OPTIONS: `--require "${join(folder({ 'names.cjs': script }), 'names.cjs')}"` };
}

/** Answers a request for one of the repositories under `root` with git's own HTTP backend. */
export function gitBackend(root, request, response, body) {
  const { pathname, search } = new URL(request.url, 'http://localhost');
  const env = cleanEnvironment({
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: pathname.replace(/(\.git)?\/(info\/refs|git-upload-pack)$/, '/.git/$2'),
    QUERY_STRING: search.slice(1),
    REQUEST_METHOD: request.method,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
  });
  const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
  const chunks = [];
  backend.stdin.on('error', () => {}).end(body);
  backend.stdout.on('data', (chunk) => chunks.push(chunk));
  backend.on('close', () => {
    const output = Buffer.concat(chunks);
    const end = output.indexOf('\r\n\r\n');
    const { Status = '200', ...headers } = Object.fromEntries(
      output
        .toString('latin1', 0, end)
        .split('\r\n')
        .map((line) => line.split(': ')),
    );
    response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(end + 4));
  });
}

/** A proxy that leads every request to one loopback server, whatever host it names. */
export async function proxyTo(target) {
  const proxy = await serve(async (request, response, body) => {
    const { pathname, search } = new URL(request.url);
    const { host: _host, 'proxy-connection': _connection, ...headers } = request.headers;
    const answer = await fetch(target + pathname + search, {
      method: request.method,
      headers,
      body: body.length > 0 ? body : undefined,
    });
    response
      .writeHead(answer.status, { 'content-type': answer.headers.get('content-type') })
      .end(Buffer.from(await answer.arrayBuffer()));
  });
  proxy.server.on('connect', (request, socket) => {
    proxy.requests.push({ method: 'CONNECT', url: request.url });
    const upstream = connect(new URL(target).port, '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
      upstream.pipe(socket).pipe(upstream);
    });
    for (const end of [socket, upstream]) end.on('error', () => {});
  });
  return proxy;
}
