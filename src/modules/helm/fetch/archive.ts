import { gunzipSync } from 'node:zlib';
import { Parser } from 'tar/parse';
import { confine } from '../../../source/tree.js';
import { formatMegabytes, LIMITS } from '../../../util/limits.js';
import { ChartFailure } from '../chart/chart.js';

/** What a chart and the archives inside it may still unpack to. */
export interface Allowance {
  bytes: number;
}

/** The files of a packaged chart, by their path inside its top folder. Nothing touches the disk. */
export function unpack(archive: Buffer, allowance: Allowance): Map<string, Buffer> {
  const tar = inflate(archive, allowance);
  // The parser would inflate a second layer by itself, past our limit.
  if (tar.toString('latin1', 257, 262) !== 'ustar' || tar[0] === 0x1f || tar[0] === 0x28)
    throw new ChartFailure('its archive is not a packaged chart');
  const files = new Map<string, Buffer>();
  let broken = false;
  const parser = new Parser({
    strict: true,
    onReadEntry: (entry) => {
      const path = confine(entry.path.replaceAll('\\', '/'))?.replace(/^[^/]*\//, '');
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      entry.on('end', () => path && entry.type === 'File' && files.set(path, Buffer.concat(chunks)));
    },
  });
  parser.on('error', () => {
    broken = true;
  });
  parser.end(tar);
  if (broken) throw new ChartFailure('its archive is damaged');
  return files;
}

function inflate(archive: Buffer, allowance: Allowance): Buffer {
  try {
    const tar = gunzipSync(archive, { maxOutputLength: Math.max(1, allowance.bytes) });
    allowance.bytes -= tar.length;
    return tar;
  } catch (error) {
    if (!(error instanceof RangeError)) throw new ChartFailure('its archive is not a packaged chart');
    throw new ChartFailure(`it unpacks past the limit of ${formatMegabytes(LIMITS.chartUnpackedBytes)}`, 'limit');
  }
}
