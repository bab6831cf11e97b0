import picomatch from 'picomatch';

/** `!` excludes, and no pattern at all selects everything. */
export function globMatcher(globs: string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.trim()).filter(Boolean);
  if (patterns.length === 0) return () => true;
  // A folder stands for all that is below it.
  const matcher = (list: string[]) =>
    picomatch(
      list.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true },
    );
  const included = patterns.filter((glob) => !glob.startsWith('!'));
  const isExcluded = matcher(patterns.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const isIncluded = included.length > 0 ? matcher(included) : () => true;
  return (path) => isIncluded(path) && !isExcluded(path);
}
