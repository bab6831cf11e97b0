import { isSecretPair } from './names.js';
import type { TextRange } from './ranges.js';

const INSERT = /\bINSERT +INTO +[^\s(]{1,200}\s{0,20}\(([^()]{1,2000})\)\s{0,80}VALUES/gi;
const TOKEN = /'((?:[^']|''){0,2000})'|[(),;]/g;

/** Finds the strings that an SQL `INSERT` puts into columns with the name of a secret. */
export function findInsertedSecrets(text: string): TextRange[] {
  const statements = [...text.matchAll(INSERT)];
  return statements.flatMap(({ 0: head, 1: list = '', index }, position) => {
    const columns = list.split(',').map((name) => name.replace(/\W/g, ''));
    const start = index + head.length;
    const found: TextRange[] = [];
    let [depth, column] = [0, 0];
    for (const { 0: token, 1: value, index: offset } of text
      .slice(start, statements[position + 1]?.index)
      .matchAll(TOKEN)) {
      if (token === ';') break;
      if (token === '(' && depth++ === 0) column = 0;
      else if (token === ')') depth--;
      else if (token === ',' && depth === 1) column++;
      else if (value && depth > 0 && isSecretPair(columns[column] ?? '', value))
        found.push([start + offset + 1, start + offset + 1 + value.length]);
    }
    return found;
  });
}
