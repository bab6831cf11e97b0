import type { ParsedYaml } from './composer.js';
import { readCommonYaml } from './fast-reader.js';
import { readAnyYaml, readStandardYaml } from './full-reader.js';
import type { Node } from './nodes.js';
import type { Source } from './places.js';
import type { Dialect } from './scalars.js';

/**
 * Parses YAML as the platform does. The dialect can depend on the file's content, and a correct `guess` avoids parsing
 * it twice.
 */
export function parseYaml(
  source: Source,
  guess: Dialect = 'v2',
  detectDialect: (root: Node) => Dialect = () => guess,
): ParsedYaml {
  const first = readCommonYaml(source, guess);
  const dialect = first?.root && detectDialect(first.root);
  return (
    (dialect && dialect !== guess ? readCommonYaml(source, dialect) : first) ??
    readAnyYaml(source, detectDialect, dialect ?? guess)
  );
}

/**
 * Accepts what go-yaml or YAML 1.2 accepts. It is for text that go-yaml never reads, such as settings or embedded JSON.
 */
export function parseLeniently(source: Source, dialect: Dialect = 'v2'): ParsedYaml {
  return (
    readCommonYaml(source, dialect) ?? readStandardYaml(source, dialect) ?? readAnyYaml(source, () => dialect, dialect)
  );
}
