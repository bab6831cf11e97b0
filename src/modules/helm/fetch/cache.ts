// A content-addressed disk cache of chart archives. For offline runs, a pointer file maps each address to a digest.

import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { sha256 } from '../../../util/hash.js';
import type { ChartAddress } from '../chart/chart.js';

/** Verifies the digest on every read, so a damaged or tampered archive is a cache miss. */
export function readArchiveByDigest(digest: string | undefined): Buffer | undefined {
  const archive = digest && /^[\da-f]{64}$/.test(digest) ? readCacheFile(`${digest}.tgz`) : undefined;
  return archive && sha256(archive) === digest ? archive : undefined;
}

/** Returns the archive that an address resolved to when it was last fetched. */
export function readArchiveByAddress(address: ChartAddress): Buffer | undefined {
  return readArchiveByDigest(readCacheFile(getPointerName(address))?.toString());
}

export function cacheArchive(address: ChartAddress, archive: Buffer): void {
  const digest = sha256(archive);
  if (!readArchiveByDigest(digest)) writeCacheFile(`${digest}.tgz`, archive);
  writeCacheFile(getPointerName(address), digest);
}

function getPointerName({ url, name, version }: ChartAddress): string {
  return `${sha256(JSON.stringify([url.replace(/\/+$/, ''), name, version]))}.address`;
}

function getCachePath(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'scopediff', 'charts', name);
}

function readCacheFile(name: string): Buffer | undefined {
  try {
    return readFileSync(getCachePath(name));
  } catch {
    return undefined;
  }
}

/** Writes to a temporary file and renames it, so that a parallel run never sees a partial file. */
function writeCacheFile(name: string, content: Buffer | string): void {
  const path = getCachePath(name);
  const tempPath = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(tempPath, content);
    renameSync(tempPath, path);
  } catch {
    // A cache that cannot be written only costs a download next time.
  }
}
