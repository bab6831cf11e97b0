import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { cleanEnvironment } from './files.js';

/** An HTTP server on loopback. `handle` gets each request with its whole body. */
export async function serve(handle) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    requests.push({ method: request.method, url: request.url, authorization: request.headers.authorization });
    await handle(request, response, Buffer.concat(chunks));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { server, requests, close, url: `http://127.0.0.1:${server.address().port}` };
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
