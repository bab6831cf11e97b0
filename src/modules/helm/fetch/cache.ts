import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { ChartAddress } from '../chart/chart.js';

export function sha256(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** An archive is checked against its name each time, so a damaged or planted one is a miss. */
export function cachedArchive(digest: string | undefined): Buffer | undefined {
  const archive = digest && /^[\da-f]{64}$/.test(digest) ? read(`${digest}.tgz`) : undefined;
  return archive && sha256(archive) === digest ? archive : undefined;
}

/** What an address led to the last time that it was fetched. */
export function lastArchive(address: ChartAddress): Buffer | undefined {
  return cachedArchive(read(pointerOf(address))?.toString());
}

export function remember(address: ChartAddress, archive: Buffer): void {
  const digest = sha256(archive);
  if (!cachedArchive(digest)) write(`${digest}.tgz`, archive);
  write(pointerOf(address), digest);
}

function pointerOf({ url, name, version }: ChartAddress): string {
  return `${sha256(JSON.stringify([url.replace(/\/+$/, ''), name, version]))}.address`;
}

function pathOf(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'scopediff', 'charts', name);
}

function read(name: string): Buffer | undefined {
  try {
    return readFileSync(pathOf(name));
  } catch {
    return undefined;
  }
}

/** Written beside its place and then renamed, so that a parallel run sees all of it or none. */
function write(name: string, content: Buffer | string): void {
  const path = pathOf(name);
  const partial = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(partial, content);
    renameSync(partial, path);
  } catch {
    // A cache that cannot be written only costs a download next time.
  }
}
