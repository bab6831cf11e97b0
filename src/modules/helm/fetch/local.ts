import { posix } from 'node:path';
import { isUnder, isUnreadable, type Tree } from '../../../source/tree.js';
import { formatMegabytes, LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import { type Chart, ChartFailure } from '../chart/chart.js';
import { ignoredBy } from './helmignore.js';
import { readArchive, readChart } from './read.js';

/** Reads the chart at the first of some paths that has one: a folder, an archive, or a folder with one archive. */
export function readLocalChart(tree: Tree, locations: string[]): Chart {
  const bytesOf = (path: string): Buffer => {
    const content = tree.bytes(path);
    if (isUnreadable(content)) throw new ChartFailure(`${code(path)} ${content.cause}`);
    return content;
  };
  for (const location of locations) {
    const own = tree.bytes(location);
    if (!isUnreadable(own) || own.why !== 'missing') return readArchive(bytesOf(location));
    const paths = tree.list().filter((path) => isUnder(path, location));
    if (paths.includes(posix.join(location, 'Chart.yaml'))) return readChart(filesOf(tree, location, paths));
    const [only, ...others] = paths.filter((path) => path.endsWith('.tgz'));
    if (only && others.length === 0) return readArchive(bytesOf(only));
    if (paths.length > 0)
      throw new ChartFailure(`${code(location)} holds neither a \`Chart.yaml\` nor one packaged chart`);
  }
  const [path = ''] = locations;
  // A package, or anything in a build folder, is usually made by a step before the build.
  if (/\.tgz$|\.tar\.gz$|(^|\/)(dist|build|out|target|artifacts?)(\/|$)/.test(path))
    throw new ChartFailure(`${code(path)} is not in the repository`);
  throw new ChartFailure(`There is no chart at ${code(path)}.`, 'missing-chart');
}

function filesOf(tree: Tree, folder: string, present: string[]): Map<string, Buffer> {
  const helmignore = tree.bytes(posix.join(folder, '.helmignore'));
  const isIgnored = ignoredBy(isUnreadable(helmignore) ? '' : helmignore.toString());
  const paths = present.filter((path) => !isIgnored(posix.relative(folder, path)));
  if (!paths.includes(posix.join(folder, 'Chart.yaml')))
    throw new ChartFailure('its `.helmignore` hides `Chart.yaml` from Helm');
  tree.preload?.(paths);
  const files = new Map<string, Buffer>();
  let size = 0;
  for (const path of paths) {
    const content = tree.bytes(path);
    if (isUnreadable(content) && content.why === 'missing') continue;
    if (isUnreadable(content)) throw new ChartFailure(`${code(path)} ${content.cause}`);
    size += content.length;
    if (size > LIMITS.chartUnpackedBytes)
      throw new ChartFailure(`it is past the limit of ${formatMegabytes(LIMITS.chartUnpackedBytes)}`, 'limit');
    files.set(posix.relative(folder, path), content);
  }
  return files;
}
