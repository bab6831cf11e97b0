import { readCommonYaml } from './fast-reader.js';
import { readAnyYaml } from './full-reader.js';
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
