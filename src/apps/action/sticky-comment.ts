// Maintains the sticky comment: the one report comment on a pull request, which each run updates in place.

import { ApiError, type GitHubClient } from './github-client.js';
import { filterOwnComments, findMarkedComments, formatMarker, type GitHubComment, type Marked } from './markers.js';

export interface StickyComment {
  pullNumber: number;
  id: string;
  markdown: string;
  /** A hash of the report that excludes the link to the workflow run. */
  digest: string;
  /** Extra fields to store in the marker. */
  markerFields?: Record<string, string>;
  /** If false, an existing comment is updated but no new one is created. */
  shouldCreate: boolean;
}

export function listComments(api: GitHubClient, pull: number): Promise<GitHubComment[]> {
  return api.list((rest, paging) => rest.issues.listComments({ ...paging, issue_number: pull }));
}

/** Creates or updates the sticky comment, deletes any duplicates, and returns its URL. */
export async function syncStickyComment(
  api: GitHubClient,
  sticky: StickyComment,
  isCurrent: () => Promise<boolean>,
): Promise<string | undefined> {
  const body = `${formatMarker('report', { id: sticky.id, digest: sticky.digest, ...sticky.markerFields })}\n${sticky.markdown}`;
  const list = async (): Promise<Marked<GitHubComment>[]> =>
    findMarkedComments(await listComments(api, sticky.pullNumber), 'report', sticky.id);
  const candidates = await list();

  const create = async (): Promise<Marked<GitHubComment>[]> => {
    const created = await api.create<GitHubComment>(
      async (rest, repo) => (await rest.issues.createComment({ ...repo, issue_number: sticky.pullNumber, body })).data,
      async () => (await filterOwnComments(api, await list()))[0],
    );
    // A concurrent run may have created a comment too.
    const duplicates = (await list().catch(() => [])).filter(
      ({ id, user }) => id !== created.id && user?.login === created.user?.login,
    );
    return [...duplicates, ...findMarkedComments([created], 'report', sticky.id)].sort((a, b) => a.id - b.id);
  };

  let existing = await filterOwnComments(api, candidates);
  const isUpToDate =
    existing.length === 0
      ? !sticky.shouldCreate
      : existing.length === 1 && existing[0]?.fields.digest === sticky.digest;
  if (isUpToDate || !(await isCurrent())) return existing[0]?.html_url;
  if (existing.length === 0) existing = await create();

  const [oldest, ...extras] = existing;
  for (const { id } of extras) await api.remove((rest, repo) => rest.issues.deleteComment({ ...repo, comment_id: id }));
  if (!oldest || oldest.fields.digest === sticky.digest || (extras.length > 0 && !(await isCurrent())))
    return oldest?.html_url;
  try {
    return (await api.call((rest, repo) => rest.issues.updateComment({ ...repo, comment_id: oldest.id, body })))
      .html_url;
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    // The comment was deleted after it was listed.
    return sticky.shouldCreate ? (await create())[0]?.html_url : undefined;
  }
}
