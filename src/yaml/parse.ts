import { readCommonYaml } from './fast-reader.js';
import { readAnyYaml, readStandardYaml } from './full-reader.js';
import type { Parsed } from './linker.js';
import type { Node } from './nodes.js';
import type { Source } from './places.js';
import type { Dialect } from './scalars.js';

/**
 * Reads YAML as the platform does. Which dialect applies can depend on what the file turns out to be, and a right
 * `guess` saves reading it twice.
 */
export function parseYaml(
  source: Source,
  guess: Dialect = 'v2',
  dialectOf: (root: Node) => Dialect = () => guess,
): Parsed {
  const first = readCommonYaml(source, guess);
  const dialect = first?.root && dialectOf(first.root);
  return (
    (dialect && dialect !== guess ? readCommonYaml(source, dialect) : first) ??
    readAnyYaml(source, dialectOf, dialect ?? guess)
  );
}

/** For a text that is not go-yaml's to judge, such as our own settings or JSON inside a value. Either may read it. */
export function parseLeniently(source: Source, dialect: Dialect = 'v2'): Parsed {
  return (
    readCommonYaml(source, dialect) ?? readStandardYaml(source, dialect) ?? readAnyYaml(source, () => dialect, dialect)
  );
}
