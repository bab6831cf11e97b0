// Decides which review comments to add and which to retire. It talks to nobody.

import { identityOf } from '../../core/report/fingerprints.js';
import { fenced, ICONS, type Links, placeLink, prose, ruleTag } from '../../reporters/markdown/syntax.js';
import type { Finding } from '../../rules/rule.js';
import { isUnreadable, type Tree } from '../../source/tree.js';
import type { Secrets } from '../../spec/secrets/known.js';
import { holdsAnySecret } from '../../spec/secrets/mask.js';
import { groupBy } from '../../util/collections.js';
import { isVisible } from '../../util/safe-text.js';
import { lineText } from '../../yaml/places.js';
import { type Comment, type Marked, marker } from './markers.js';

export interface ReviewComment extends Comment {
  path: string;
  line?: number | null;
  in_reply_to_id?: number;
}

export interface InlinePlan {
  /** Findings that have no comment yet. */
  uncovered: Finding[];
  /** Comments whose finding is gone, or that repeat another. */
  obsolete: Marked<ReviewComment>[];
}

/** Matches by what a finding says and not by its line, so that a rebase or an insertion above it repeats nothing. */
export function matchComments(findings: Finding[], comments: Marked<ReviewComment>[]): InlinePlan {
  const unmatched = groupBy(
    comments.toSorted((a, b) => a.id - b.id),
    ({ fields }) => fields.key,
  );
  const claim = (finding: Finding, fits: (comment: ReviewComment) => boolean): boolean => {
    const same = unmatched.get(identityOf(finding)) ?? [];
    const index = same.findIndex(fits);
    return index >= 0 && same.splice(index, 1).length > 0;
  };
  const elsewhere = findings.filter((finding) => !claim(finding, ({ line }) => line === finding.line));
  // An older finding that reads the same must not keep alive the comment on one that was fixed.
  const uncovered = elsewhere.filter((finding) => finding.new !== false && !claim(finding, () => true));
  return { uncovered, obsolete: [...unmatched.values()].flat() };
}

/** The lines of the head that a patch shows. GitHub refuses a whole review for one comment on any other. */
export function commentableLines(patch: string | undefined): (line: number) => boolean {
  const hunks = [...(patch ?? '').matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].map(
    ([, start, count = '1']) => [Number(start), Number(count)] as const,
  );
  return (line) => hunks.some(([start, count]) => line >= start && line < start + count);
}

export interface InlineContext {
  id: string;
  links: Links;
  head: Tree;
  secrets: Secrets;
}

export function inlineBody(finding: Finding, context: InlineContext): string {
  const { rule, severity, breaking, message, related, file } = finding;
  const see = related ? ` See ${placeLink(related, context.links, file)}.` : '';
  const text = prose(
    `${breaking ? '💥 **Breaking:**' : ICONS[severity]} ${message}${see} ${ruleTag(rule, context.links)}`,
  );
  const head = marker('finding', { id: context.id, key: identityOf(finding), rule });
  return `${head}\n${[text, suggestion(finding, context)].filter(Boolean).join('\n\n')}`;
}

/** The same comment, marked as done and without its suggestion. */
export function fixedBody({ body = '', fields }: Marked<ReviewComment>, id: string, commit: string): string {
  const [, text = ''] = body.split(/\r?\n/);
  return `${marker('finding', { id, key: fields.key ?? '', state: 'fixed' })}\n✅ **Fixed** as of ${commit.slice(0, 7)}.\n\n> ${text}`;
}

/** A suggestion repeats its whole line, so there is none for a line that may hold a secret. */
function suggestion({ fix, file: path }: Finding, { head, secrets }: InlineContext): string | undefined {
  const file = head.read(path);
  if (!fix || isUnreadable(file) || file.encoding !== 'utf-8') return undefined;
  const line = lineText(file, fix.line);
  const mended = line.slice(0, fix.column - 1) + fix.text + line.slice(fix.endColumn - 1);
  const unsafe = secrets.isOnLine(line) || [line, mended].some((text) => holdsAnySecret(text, secrets));
  return unsafe || mended.length > 2000 || !isVisible(mended) || mended.includes('<!--')
    ? undefined
    : fenced([mended], 'suggestion');
}
