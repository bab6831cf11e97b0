import { cached } from '../../util/collections.js';

type Engine = typeof import('re2js').RE2JS;

/** Past this a match is not tried: the time is linear in the text, but also in the compiled pattern. */
const MOST_WORK = 5_000_000;
const LONGEST_PATTERN = 2000;

let engine: Engine | undefined;
const compiled = new Map<string, ((text: string) => boolean | undefined) | undefined>();

/** The engine is large, so it is loaded only for specs that have a `regex`. Call this before `compileRegex`. */
export async function loadRegexEngine(): Promise<Engine> {
  engine ??= (await import('re2js')).RE2JS;
  return engine;
}

/** A test in Go's dialect that runs in linear time, or nothing if the pattern does not compile. */
export function compileRegex(pattern: string): ((text: string) => boolean | undefined) | undefined {
  if (!engine) throw new Error('The regex engine was not loaded.');
  if (pattern.length > LONGEST_PATTERN) return () => undefined;
  const { compile } = engine;
  return cached(compiled, pattern, () => {
    try {
      const regex = compile(pattern);
      return (text) => (text.length * regex.programSize() > MOST_WORK ? undefined : regex.matcher(text).find());
    } catch {
      return undefined;
    }
  });
}
