import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ORGANISMS, RELEASE } from './data';
import { REPLIES } from './replies';

const CORS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': 'Link, X-Total-Results, X-UniProt-Release',
};
const STREAM_ERROR = '\nError encountered when streaming data. Please try again later.\n';

function certificate() {
  const folder = mkdtempSync(join(tmpdir(), 'genetrawl-'));
  const [key, cert] = ['key', 'cert'].map((name) => join(folder, name));
  const flags = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=stand-in'.split(' ');
  execFileSync('openssl', [...flags, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const files = { key: readFileSync(key), cert: readFileSync(cert) };
  rmSync(folder, { recursive: true });
  return files;
}

/**
 * A fault is a status, or: `down` (no reply), `refused` (no CORS header), `silent` (a reply that never comes),
 * `cut` (the connection breaks half way), `short` (half a reply that ends in good order), `fewer` (whole rows are
 * missing), `error` (UniProt's message after half the rows) or `html` (a proxy's page).
 */
function send(response, { status = 200, headers = {}, body = '', packs }, fault) {
  if (fault === 'down') return response.destroy();
  if (fault === 'silent') return undefined;
  if (typeof fault === 'number') return response.writeHead(fault, CORS).end();
  if (fault === 'html') return response.writeHead(200, CORS).end('<html>\n<p>Please log in.</p>\n</html>\n');
  if (fault === 'fewer' || fault === 'error')
    body = body.slice(0, body.indexOf('\n', body.length / 2) + 1) + (fault === 'error' ? STREAM_ERROR : '');
  const bytes = packs ? gzipSync(body) : Buffer.from(body);
  const half = bytes.subarray(0, bytes.length >> 1);
  response.writeHead(status, { ...headers, ...(fault !== 'refused' && CORS) });
  return fault === 'cut'
    ? response.write(half, () => response.destroy())
    : response.end(fault === 'short' ? half : bytes);
}

/**
 * All providers on 127.0.0.1. A command asks `mirror` for /HOST/PATH. A browser is told that the providers' names
 * lead here, and so needs it `secure`.
 */
export async function startStandIn({ secure = false } = {}) {
  const answer = (request, response) => {
    const url = new URL(secure ? `https://${request.headers.host}${request.url}` : `https:/${request.url}`);
    const entry = {
      method: request.method,
      url: url.href,
      headers: request.headers,
      at: Date.now(),
      isOpen: true,
    };
    standIn.log.push(entry);
    response.on('close', () => (entry.isOpen = false));
    const fault = standIn.faults.find(
      (each) => each.pattern.test(decodeURIComponent(url.href)) && each.times-- > 0,
    );
    send(response, REPLIES[url.host]?.(url, standIn.world) ?? { status: 404 }, fault?.fault);
  };
  const server = secure ? createSecureServer(certificate(), answer) : createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const standIn = {
    port,
    mirror: `http://127.0.0.1:${port}`,
    fail: (pattern, fault, times = Infinity) => standIn.faults.push({ pattern, fault, times }),
    reset: () =>
      Object.assign(standIn, { log: [], faults: [], world: { release: RELEASE, organisms: ORGANISMS } }),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return standIn.reset();
}
