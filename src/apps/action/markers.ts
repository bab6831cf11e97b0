// Each of the Action's comments starts with a hidden marker, such as `<!-- scopediff report id=app digest=… -->`.
// Later releases must still recognise it, so fields may be added but none may change its meaning.
import { unique } from '../../util/collections.js';
import { ACTIONS_BOT, ApiError, type GitHubClient } from './github-client.js';

type MarkerKind = 'report' | 'finding' | 'reply';

export interface GitHubComment {
  id: number;
  body?: string;
  html_url?: string;
  updated_at?: string;
  user: { login: string } | null;
}

export type Marked<T extends GitHubComment> = T & { fields: Record<string, string | undefined> };

export function formatMarker(kind: MarkerKind, fields: Record<string, string>): string {
  const encode = (value: string): string => encodeURIComponent(value).replaceAll('--', '-%2D');
  return `<!-- scopediff ${kind} ${Object.entries(fields)
    .map(([name, value]) => `${name}=${encode(value)}`)
    .join(' ')} -->`;
}

/** Finds the comments, by any author, that start with the marker for one `comment-id`, and parses their fields. */
export function findMarkedComments<T extends GitHubComment>(comments: T[], kind: MarkerKind, id: string): Marked<T>[] {
  const start = formatMarker(kind, { id }).slice(0, -'-->'.length);
  return comments.flatMap((comment) => {
    if (!comment.body?.startsWith(start)) return [];
    const pairs = (comment.body.slice(start.length).split('-->', 1)[0] as string)
      .split(' ')
      .map((pair) => pair.split('='));
    return { ...comment, fields: Object.fromEntries(pairs) };
  });
}

/**
 * Keeps the comments that the Action wrote, since anyone can paste a marker. Their author is the token's user, or
 * `github-actions[bot]` if the workflow used `GITHUB_TOKEN` before. The user's come first, since the token may be unable
 * to update the bot's.
 */
export async function filterOwnComments<T extends GitHubComment>(api: GitHubClient, comments: T[]): Promise<T[]> {
  // No user can comment as the bot, so its comments are trusted without a request for the token's login.
  if (comments.every(({ user }) => user?.login === ACTIONS_BOT)) return comments;
  const login = (await api.getLogin()).toLowerCase();
  return unique([login, ACTIONS_BOT]).flatMap((author) =>
    comments.filter(({ user }) => user?.login?.toLowerCase() === author),
  );
}

/** Whether a write failed because the comment is the bot's, and the token is another that may not change it. */
export async function isRefusedTakeover(api: GitHubClient, { user }: GitHubComment, error: unknown): Promise<boolean> {
  const isRefused = error instanceof ApiError && (error.kind === 'forbidden' || error.status === 404);
  return isRefused && user?.login === ACTIONS_BOT && (await api.getLogin()) !== ACTIONS_BOT;
}
