import { expect } from 'vitest';
import { renderMarkdown } from './page.js';

export const ERROR = 'oops: $var.nope';

export function expectWellFormed(markdown) {
  const html = renderMarkdown(`${markdown}\nThe end`);
  expect(html).toMatch(/<p>The end<\/p>\n$/);
  expect(html.match(/<details>/g)?.length).toBe(html.match(/<\/details>/g)?.length);
  expect(markdown.isWellFormed()).toBe(true);
}
