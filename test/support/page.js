import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { tool } from './files.js';

export const CMARK = tool('cmark-gfm');
export const BROWSER = tool('chromium', 'google-chrome');

/** Markdown as GitHub's own parser reads it, with raw HTML let through so that any that slips in shows. */
export function renderMarkdown(markdown) {
  return execFileSync(CMARK, ['--unsafe', '-e', 'table', '-e', 'autolink', '-e', 'strikethrough'], {
    input: markdown,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
}

/** What is left outside code, where GitHub would act on mentions, links and HTML. */
export function outsideCode(html) {
  return html.replace(/<code[^>]*>[^<]*<\/code>/g, '');
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: BROWSER,
    timeout: 0,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
}
