// Maintains the sticky comment: the one report comment on a pull request, which each run updates in place.

import { ApiError, type GitHubClient } from './github-client.js';
import {
  filterOwnComments,
  findMarkedComments,
  formatMarker,
  type GitHubComment,
  isRefusedTakeover,
  type Marked,
} from './markers.js';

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
      async () =>
        (await filterOwnComments(api, await list())).find(({ id }) => candidates.every((old) => old.id !== id)),
    );
    // A concurrent run may have created a comment too.
    const duplicates = (await list().catch(() => [])).filter(
      ({ id, user }) => id !== created.id && user?.login === created.user?.login,
    );
    return [...duplicates, ...findMarkedComments([created], 'report', sticky.id)].sort((a, b) => a.id - b.id);
  };

  let existing = await filterOwnComments(api, candidates);
  const [first, second] = existing;
  // A comment that an earlier token left may be impossible to delete, so it alone is no reason to write.
  const isUpToDate = first
    ? first.fields.digest === sticky.digest && second?.user?.login !== first.user?.login
    : !sticky.shouldCreate;
  if (isUpToDate || !(await isCurrent())) return first?.html_url;
  if (!first) existing = await create();

  const [oldest, ...extras] = existing;
  for (const extra of extras) {
    try {
      await api.remove((rest, repo) => rest.issues.deleteComment({ ...repo, comment_id: extra.id }));
    } catch (error) {
      if (!(await isRefusedTakeover(api, extra, error))) throw error;
    }
  }
  if (!oldest || oldest.fields.digest === sticky.digest || (extras.length > 0 && !(await isCurrent())))
    return oldest?.html_url;
  try {
    return (await api.call((rest, repo) => rest.issues.updateComment({ ...repo, comment_id: oldest.id, body })))
      .html_url;
  } catch (error) {
    // The outdated report stays, so a new one must follow it even if there is nothing to report.
    if (await isRefusedTakeover(api, oldest, error)) return (await create())[0]?.html_url;
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    // The comment was deleted after it was listed.
    return sticky.shouldCreate ? (await create())[0]?.html_url : undefined;
  }
}
