// Real public specs and their histories. They are no part of this repository, so their tests run only where they are at hand.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, folder } from './files.js';

export function rows(name) {
  if (!existsSync(join(CORPUS, name))) return [{ case: 'not at hand', path: 'not at hand' }];
  const [header, ...lines] = readFileSync(join(CORPUS, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return lines.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

export const sideOf = (kind, name, side) =>
  existsSync(join(CORPUS, kind, name, side)) ? join(CORPUS, kind, name, side) : folder();
