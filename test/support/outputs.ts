import { explain, review, toHtml, toJson, toMarkdown, toSarif, toText } from '../../src/apps/library.ts';
import { sides } from './specs.js';

export const outputsOf = (report) => [toText, toJson, toMarkdown, toSarif, toHtml].map((write) => write(report));

export async function everyOutput(base, head) {
  const cwd = sides(base, head);
  const report = await review({ cwd, base: './base', head: './head', offline: true, withValues: true });
  return {
    report,
    outputs: [...outputsOf(report), toJson(await explain('head/spec.yaml', 'top', { cwd, offline: true }))],
  };
}
