// Runs the Action on a before and after against the loopback GitHub, and photographs its comment as GitHub shows it.
// Usage: screenshot.js [BEFORE AFTER PICTURE]. The default is the README's picture.
import { readFileSync } from 'node:fs';
import { readFiles } from '../test/support/files.js';
import { GitHub } from '../test/support/github.js';
import { launchBrowser, renderMarkdown } from '../test/support/page.js';
import { runJob } from '../test/support/runner.js';

const [before = 'examples/before', after = 'examples/after', path = 'docs/comment.png'] = process.argv.slice(2);

const hub = await GitHub.start({ ...readFiles(before), '.scopediff.yaml': 'repo: [acme/shop, omnistrate/ctl]\n' });
hub.push(readFiles(after));
await runJob(hub);
hub.http.close();

// GitHub colours a diff after its Markdown parser has run.
const colour = (line) =>
  ({ '+': `<span class="pl-mi1">${line}</span>`, '-': `<span class="pl-md">${line}</span>` })[line[0]] ?? line;
const body = renderMarkdown(hub.comments[0].body).replace(/(?<=<code class="language-diff">)[^<]*/g, (diff) =>
  diff.split('\n').map(colour).join('\n'),
);
const style = readFileSync('node_modules/github-markdown-css/github-markdown-light.css', 'utf8');

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 860, height: 200 } });
await page.setContent(
  `<!doctype html><style>${style} .markdown-body { font-size: 14px; padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px }</style><div class="markdown-body">${body}</div>`,
);
await page.locator('.markdown-body').screenshot({ path });
await browser.close();
