// Which files of a folder Helm leaves out. Its rules look like Git's, and differ above all in `!`.

import { cached } from '../../../util/collections.js';
import { code } from '../../../util/words.js';
import { ChartFailure } from '../chart/chart.js';

/** A star, or a test of one character. */
type Step = '*' | ((character: string) => boolean);

interface Pattern {
  negated: boolean;
  foldersOnly: boolean;
  wholePath: boolean;
  steps: Step[];
}

const ALWAYS_IGNORED = 'templates/.?*';
const STEP = /\[(\^?)((?:(?:\\.|[^\\\]-])(?:-(?:\\.|[^\\\]-]))?)+)\]|\\(.)|([^[\\])/suy;
const RANGE = /\\?(.)(?:-\\?(.))?/gsu;
/** Helm reads no longer line. */
const LONGEST_LINE = 65_535;

/** Whether Helm skips a file, given its path from the chart's folder. A subchart's own `.helmignore` has no say. */
export function ignoredBy(helmignore: string): (path: string) => boolean {
  const lines = helmignore.split('\n').map((line) => line.trim());
  const patterns = [...lines.filter((line) => line && !line.startsWith('#')), ALWAYS_IGNORED].map(readPattern);
  const skips = (path: string, isFolder: boolean): boolean =>
    patterns.some(({ negated, foldersOnly, wholePath, steps }) => {
      const matched = (isFolder || !foldersOnly) && matches(steps, wholePath ? path : path.replace(/^.*\//s, ''));
      // A negated pattern brings nothing back: it skips all that it does not match.
      return matched !== negated;
    });
  const folders = new Map<string, boolean>();
  return (path) =>
    [...path.matchAll(/\//g)]
      .map(({ index }) => path.slice(0, index))
      .some((folder) => cached(folders, folder, () => skips(folder, true))) || skips(path, false);
}

function readPattern(line: string): Pattern {
  const glob = line.replace(/^!/, '').replace(/\/$/, '');
  const steps = line.includes('**') || line.length > LONGEST_LINE ? undefined : readGlob(glob.replace(/^\//, ''));
  if (!steps) throw new ChartFailure(`Helm refuses the pattern ${code(line)} in its \`.helmignore\``);
  return { negated: line.startsWith('!'), foldersOnly: line.endsWith('/'), wholePath: glob.includes('/'), steps };
}

/** The syntax of Go's `filepath.Match`. */
function readGlob(glob: string): Step[] | undefined {
  const steps: Step[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < glob.length; ) {
    const match = STEP.exec(glob);
    if (!match) return undefined;
    const [, not, members, escaped, plain] = match;
    const ranges = [...(members ?? '').matchAll(RANGE)];
    if (members) steps.push((one) => ranges.some(([, low = '', high = low]) => low <= one && one <= high) === !not);
    else if (plain === '*') steps.push('*');
    else steps.push((one) => (plain === '?' ? one !== '/' : one === (escaped ?? plain)));
  }
  return steps;
}

/** Follows all ways at once, since a regular expression with many stars can take for ever. */
function matches(steps: Step[], text: string): boolean {
  const pastStar = (at: number): number[] => (steps[at] === '*' ? [at, at + 1] : [at]);
  let reached = pastStar(0);
  for (const character of text) {
    const next = reached.flatMap((at) => {
      const step = steps[at];
      if (step === '*') return character === '/' ? [] : pastStar(at);
      return step?.(character) ? pastStar(at + 1) : [];
    });
    if (next.length === 0) return false;
    reached = [...new Set(next)];
  }
  return reached.includes(steps.length);
}
