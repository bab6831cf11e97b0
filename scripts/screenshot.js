// Runs the Action against the mock GitHub server, and takes a screenshot of its comment in GitHub's style.
// Usage: screenshot.js [BASE_DIR HEAD_DIR PNG]. Without arguments it updates the screenshots in docs/.
import { readFileSync } from 'node:fs';
import { readFiles, tool } from '../test/support/files.js';
import { GitHub } from '../test/support/github.js';
import { launchBrowser, renderMarkdown } from '../test/support/page.js';
import { runJob } from '../test/support/runner.js';

const WITH_HELM = { manifests: true, 'helm-path': tool('helm') };
const SCREENSHOTS = [
  ['examples/before', 'examples/after', 'docs/comment.png'],
  ['examples/charts/before', 'examples/charts/after', 'docs/manifests.png', WITH_HELM],
];
const STYLE = readFileSync('node_modules/github-markdown-css/github-markdown-light.css', 'utf8');

async function generateComment(before, after, inputs) {
  const hub = await GitHub.start({ ...readFiles(before), '.scopediff.yaml': 'repo: [acme/shop, omnistrate/ctl]\n' });
  hub.push(readFiles(after));
  await runJob(hub, { inputs });
  hub.http.close();
  return hub.comments[0].body;
}

// GitHub highlights a diff in a separate step after its Markdown parser, so that step is imitated here.
const highlightLine = (line) =>
  ({ '+': `<span class="pl-mi1">${line}</span>`, '-': `<span class="pl-md">${line}</span>` })[line[0]] ?? line;

const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 860, height: 200 } });
for (const [before, after, path, inputs] of process.argv.length > 2 ? [process.argv.slice(2)] : SCREENSHOTS) {
  const body = renderMarkdown(await generateComment(before, after, inputs)).replace(
    /(?<=<code class="language-diff">)[^<]*/g,
    (diff) => diff.split('\n').map(highlightLine).join('\n'),
  );
  await page.setContent(
    `<!doctype html><style>${STYLE} .markdown-body { font-size: 14px; padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px }</style><div class="markdown-body">${body}</div>`,
  );
  if (inputs) await page.locator('summary').first().click();
  await page.locator('.markdown-body').screenshot({ path });
}
await browser.close();
