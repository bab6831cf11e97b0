// Where the secrets are in a value. A text that holds YAML or JSON is searched by the same rules, at any depth.

import { unique } from '../../util/collections.js';
import { nodeAt } from '../../yaml/nodes.js';
import type { Value } from '../scopes/values.js';
import { childOf, coversPath, isValueMap } from '../scopes/values.js';
import { contentOfNode, dataOf, documentsIn, outlineOfText, withoutEscapedTexts } from './embedded.js';
import type { Secrets } from './known.js';
import { PAIR_NAMES, SECRET_KIND } from './known.js';
import { isLiteral, withoutDeferred } from './literal.js';
import { namedSecrets, SECRET_HINT } from './named.js';
import { isSecretAt, namesSecret } from './names.js';
import { issuedTokens, positionalSecrets } from './shapes.js';
import type { Stretch } from './stretches.js';
import { joined, occurrences, replaced } from './stretches.js';

export interface Search {
  secrets: Secrets;
  /** Defaults of the secret parameters that feed the value. */
  literals: string[];
  /** How many texts this value is inside. */
  depth: number;
}

/** Gives what stands in for a value with secrets. Without `parts`, all of it is one. */
export type Hider = (item: Value, parts: Stretch[] | undefined, trail: (string | number)[]) => Value;

export const MASKED = '(masked)';

const DEEPEST_TEXT = 6;
const SECRET_DATA = /^(data|stringData)$/;

/** The value with each secret in it passed through `hide`. `labels` are the `name`s beside it. */
export function hideSecrets(
  value: Value,
  path: readonly string[],
  labels: Value[],
  search: Search,
  hide: Hider,
): Value {
  const { secrets } = search;
  const trail: (string | number)[] = [];
  const below = (step: string | number, visit: () => Value): Value => {
    trail.push(step);
    const result = visit();
    trail.pop();
    return result;
  };
  /** `given` is what its neighbours say of an item: its names, that it is a Secret's data, or which parts are an argument. */
  const visit = (
    item: Value,
    keys: readonly string[],
    given: { names?: Value[]; isData?: boolean; parts?: Stretch[] },
  ): Value => {
    const isEmpty = isValueMap(item) && Object.keys(item).length === 0;
    if (!isEmpty && secrets.paths.some((pattern) => coversPath(pattern, keys))) return hide(item, undefined, trail);
    if (Array.isArray(item)) {
      const inCommand = secretArguments(item);
      return item.map((element, index) => {
        const flag = item[index - 1];
        const names = isFlag(flag) && !isFlag(element) ? [flag as Value] : given.names;
        return below(index, () => visit(element, keys, { ...given, names, parts: inCommand[index] }));
      });
    }
    if (isValueMap(item)) {
      const entries = Object.entries(item);
      const names = entries.filter(([key]) => PAIR_NAMES.includes(key.toLowerCase())).map(([, label]) => label);
      return Object.fromEntries(
        entries.map(([key, child]) => {
          const isData = given.isData || (childOf(item, 'kind') === 'Secret' && SECRET_DATA.test(key));
          return [
            maskKey(key),
            below(key, () => visit(child, [...keys, key], { names: /^value$/i.test(key) ? names : [], isData })),
          ];
        }),
      );
    }
    if (item === null || typeof item === 'boolean') return item;
    const text = String(item);
    if (given.isData && isLiteral(text)) return hide(item, undefined, trail);
    const name = isSecretAt(keys, text)
      ? keys.at(-1)
      : given.names?.find((one) => typeof one === 'string' && namesSecret(one, text));
    // The rest of a connection string says where it leads, which a reviewer needs.
    if (name !== undefined && !/connection.?string|dsn$/i.test(String(name))) return hide(item, undefined, trail);
    const parts = joined([...(given.parts ?? []), ...secretsInText(text, search, keys, given.names)]);
    return parts.length > 0 ? hide(item, parts, trail) : name === undefined ? item : hide(item, undefined, trail);
  };
  const isData = path.some(
    (key, index) => SECRET_DATA.test(key) && secrets.labelsUnder(path[index - 1] ?? '').includes(SECRET_KIND),
  );
  return visit(value, path, { names: labels, isData });
}

/** The secrets in a text, in no order. `keys` and `names` are what it is called. */
export function secretsInText(
  text: string,
  search: Search,
  keys: readonly string[] = [],
  names: Value[] = [],
): Stretch[] {
  const rest = withoutDeferred(text);
  const known = [...search.secrets.within(rest), ...search.literals.flatMap((literal) => occurrences(text, literal))];
  if (text.length < 6) return known;
  const found = [...known, ...issuedTokens(text)];
  const login =
    [keys.at(-1), ...names].some((name) => /auth$/i.test(String(name))) && /^[\w-]+[:/](?![/\d])(?=\S+$)/.exec(rest);
  if (login && isLiteral(rest.slice(login[0].length))) found.push([login[0].length, text.length]);
  if (isEncodedSecret(text, search)) return [[0, text.length]];
  if (!/[:=< \t]/.test(text)) return found;
  const mayBeDocument = /\n|^\s*\[|\{\s*"/.test(rest);
  const embedded = mayBeDocument && search.depth < DEEPEST_TEXT ? documentsIn(rest) : undefined;
  const lines = withoutEscapedTexts(rest, embedded?.documents ?? []);
  return found.concat(
    positionalSecrets(lines),
    SECRET_HINT.test(lines) ? namedSecrets(lines) : [],
    embedded ? inDocuments(rest, embedded, keys, { ...search, depth: search.depth + 1 }) : [],
  );
}

function inDocuments(
  text: string,
  { documents, whole }: ReturnType<typeof documentsIn>,
  keys: readonly string[],
  search: Search,
): Stretch[] {
  const found: Stretch[] = [];
  for (const { root, offset } of documents) {
    hideSecrets(dataOf(root), keys, [], search, (item, parts, trail) => {
      const node = nodeAt(root, trail);
      const [start, end] = contentOfNode(node);
      const written = text.slice(offset + start, offset + end);
      // Where escapes keep a part from being found as written, all of the node goes.
      for (const part of parts ?? [undefined]) {
        const secret = part ? String(item).slice(...part) : '';
        const places = unique([secret, JSON.stringify(secret).slice(1, -1)]).flatMap((one) =>
          occurrences(written, one, offset + start),
        );
        for (const place of places.length > 0 ? places : [[offset + start, offset + end] as Stretch]) found.push(place);
      }
      return item;
    });
  }
  const isSecretObject = !whole && /\bkind: *["']?Secret\b/.test(text);
  for (const { keys: own, value } of whole ? [] : outlineOfText(text)) {
    if (isSecretAt(own, text.slice(...value)) || (isSecretObject && own.some((key) => SECRET_DATA.test(key))))
      found.push(value);
  }
  return found.filter((stretch) => isLiteral(text.slice(...stretch)));
}

/** For each item of a list, the parts that are secret when the items are read as one command. */
function secretArguments(items: Value[]): Stretch[][] {
  if (!items.some((item) => typeof item === 'string' && item.startsWith('-'))) return [];
  const words = items.map((item) =>
    typeof item === 'object' ? '' : withoutDeferred(String(item)).replace(/[\s"';&|]/g, '_'),
  );
  const found = positionalSecrets(words.join(' '));
  let end = -1;
  return words.map((word) => {
    const start = end + 1;
    end = start + word.length;
    return found.filter(([from]) => from >= start && from < end).map(([from]): Stretch => [from - start, word.length]);
  });
}

function isEncodedSecret(text: string, search: Search): boolean {
  if (search.depth >= DEEPEST_TEXT || text.length < 16 || text.length % 4 !== 0 || /[^A-Za-z\d+/=]/.test(text))
    return false;
  const decoded = Buffer.from(text, 'base64').toString('latin1');
  return !/[^\s!-~]/.test(decoded) && secretsInText(decoded, { ...search, depth: search.depth + 1 }).length > 0;
}

function isFlag(item: Value | undefined): boolean {
  return typeof item === 'string' && /^--?[\w.-]+$/.test(item);
}

/** A key is shown, but for a token in it, or a `NAME: value` that was taken for a key. */
export function maskKey(key: string): string {
  if (key.length < 12) return key;
  return replaced(key, joined([...issuedTokens(key), ...(key.includes(': ') ? namedSecrets(key) : [])]), () => MASKED);
}
