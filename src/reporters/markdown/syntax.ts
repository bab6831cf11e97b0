import type { Finding } from '../../rules/rule.js';
import type { Origin } from '../../spec/scopes/stack.js';
import { visible } from '../../util/safe-text.js';
import { code } from '../../util/words.js';
import type { Place } from '../../yaml/places.js';
import { originPlace } from '../shared/change-lines.js';
import { alsoAt } from '../shared/shared-findings.js';

export interface Links {
  /** The address of a line, if it has one. */
  place?(place: Place): string | undefined;
  rule?(id: string): string | undefined;
}

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

/** Text in which all that came from a spec is already between backticks, where GitHub leaves it alone. */
export function prose(text: string): string {
  return withoutMarker(visible(text));
}

export function markdownTable([head = [], ...rows]: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map(tableRow).join('\n');
}

function tableRow(cells: string[]): string {
  return `| ${cells.map((cell) => prose(cell).replaceAll('|', '\\|')).join(' | ')} |`;
}

/** A code block that nothing in it can close. */
export function fenced(lines: string[], language: string): string {
  const body = withoutMarker(lines.join('\n'));
  const longest = [...body.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

export function folded(summaryHtml: string, body: string): string {
  return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}

export function placeLink(place: Place | Origin, links: Links, spec = ''): string {
  const label = code(originPlace(place, spec));
  const url = 'repository' in place ? undefined : links.place?.(place);
  return url && url.length < 1000 ? `[${label}](${url})` : label;
}

export function ruleTag(id: string, links: Links): string {
  const url = links.rule?.(id);
  return `<sub>${url ? `[${id}](${url})` : id}</sub>`;
}

export function findingItem(finding: Finding, links: Links): string {
  const others = alsoAt(finding, (place, spec) => placeLink(place, links, spec), 2);
  const age = finding.severity === 'error' && finding.new === false ? ' **(older: the base has it too)**' : '';
  const related = finding.related ? ` See ${placeLink(finding.related, links, finding.file)}.` : '';
  const icon = finding.breaking && finding.severity !== 'error' ? '💥' : ICONS[finding.severity];
  return prose(
    `- ${icon} ${placeLink(finding, links)}${age} ${finding.message}${related}${others} ${ruleTag(finding.rule, links)}`,
  );
}

/** Our comments are known by an HTML comment, so no text from a spec may look like one, even inside code. */
function withoutMarker(text: string): string {
  return text.replace(/<!--(?=\s*scopediff)/gi, '<!\u200b--');
}
