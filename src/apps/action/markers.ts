// Our comments start with an HTML comment such as `<!-- scopediff report id=app digest=… -->`. Later releases must
// keep recognising it, so fields may be added but none may change its meaning.
import { type Api, WORKFLOW_BOT } from './api.js';

export type MarkerKind = 'report' | 'finding' | 'reply';

export interface Comment {
  id: number;
  body?: string;
  html_url?: string;
  updated_at?: string;
  user: { login: string } | null;
}

export type Marked<T extends Comment> = T & { fields: Record<string, string | undefined> };

export function marker(kind: MarkerKind, fields: Record<string, string>): string {
  const encode = (value: string): string => encodeURIComponent(value).replaceAll('--', '-%2D');
  return `<!-- scopediff ${kind} ${Object.entries(fields)
    .map(([name, value]) => `${name}=${encode(value)}`)
    .join(' ')} -->`;
}

/** The comments that start with our marker for one `comment-id`, whoever wrote them. */
export function marked<T extends Comment>(comments: T[], kind: MarkerKind, id: string): Marked<T>[] {
  const start = marker(kind, { id }).slice(0, -'-->'.length);
  return comments.flatMap((comment) => {
    if (!comment.body?.startsWith(start)) return [];
    const pairs = (comment.body.slice(start.length).split('-->', 1)[0] as string)
      .split(' ')
      .map((pair) => pair.split('='));
    return { ...comment, fields: Object.fromEntries(pairs) };
  });
}

/**
 * Anyone can paste a marker, so a comment is ours only if the token's owner wrote it, or the workflow's bot did before
 * the team took another token.
 */
export async function ours<T extends Comment>(api: Api, comments: T[]): Promise<T[]> {
  if (allByWorkflow(comments)) return comments;
  const bare = (login: string | undefined): string | undefined => login?.toLowerCase();
  const me = bare(await api.whoAmI());
  return comments.filter(({ user }) => bare(user?.login) === me || user?.login === WORKFLOW_BOT);
}

/** No person can write as the workflow's bot, so its comments can be relied on without asking who we are. */
function allByWorkflow(comments: Comment[]): boolean {
  return comments.every(({ user }) => user?.login === WORKFLOW_BOT);
}
