import picomatch from 'picomatch';

/** Compiles globs into a predicate. A leading `!` excludes, and an empty list matches everything. */
export function compileGlobs(globs: string[]): (path: string) => boolean {
  const patterns = globs.map((glob) => glob.trim()).filter(Boolean);
  if (patterns.length === 0) return () => true;
  // A folder matches everything below it.
  const compile = (list: string[]) =>
    picomatch(
      list.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true },
    );
  const included = patterns.filter((glob) => !glob.startsWith('!'));
  const isExcluded = compile(patterns.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  const isIncluded = included.length > 0 ? compile(included) : () => true;
  return (path) => isIncluded(path) && !isExcluded(path);
}
