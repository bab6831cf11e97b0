import { type Api, ApiError } from './api.js';
import { type Comment, type Marked, marked, marker, ours } from './markers.js';

export interface Sticky {
  pull: number;
  id: string;
  markdown: string;
  /** Changes when the report does, and not with the run that it links to. */
  digest: string;
  /** More fields for the marker. */
  record?: Record<string, string>;
  /** False to update an earlier comment but start none. */
  wanted: boolean;
}

export function listComments(api: Api, pull: number): Promise<Comment[]> {
  return api.list((rest, paging) => rest.issues.listComments({ ...paging, issue_number: pull }));
}

/** Leaves the pull request with one comment that is right, and returns its address. */
export async function syncComment(
  api: Api,
  sticky: Sticky,
  isCurrent: () => Promise<boolean>,
): Promise<string | undefined> {
  const body = `${marker('report', { id: sticky.id, digest: sticky.digest, ...sticky.record })}\n${sticky.markdown}`;
  const list = async (): Promise<Marked<Comment>[]> =>
    marked(await listComments(api, sticky.pull), 'report', sticky.id);
  const candidates = await list();

  const create = async (): Promise<Marked<Comment>[]> => {
    const created = await api.create<Comment>(
      async (rest, repo) => (await rest.issues.createComment({ ...repo, issue_number: sticky.pull, body })).data,
      async () => (await ours(api, await list()))[0],
    );
    // Another run may have found nothing either, and created its own meanwhile.
    const twins = (await list().catch(() => [])).filter(
      ({ id, user }) => id !== created.id && user?.login === created.user?.login,
    );
    return [...twins, ...marked([created], 'report', sticky.id)].sort((a, b) => a.id - b.id);
  };

  let own = await ours(api, candidates);
  const settled = own.length === 0 ? !sticky.wanted : own.length === 1 && own[0]?.fields.digest === sticky.digest;
  if (settled || !(await isCurrent())) return own[0]?.html_url;
  if (own.length === 0) own = await create();

  const [oldest, ...extras] = own;
  for (const { id } of extras) await api.remove((rest, repo) => rest.issues.deleteComment({ ...repo, comment_id: id }));
  if (!oldest || oldest.fields.digest === sticky.digest || (extras.length > 0 && !(await isCurrent())))
    return oldest?.html_url;
  try {
    return (await api.call((rest, repo) => rest.issues.updateComment({ ...repo, comment_id: oldest.id, body })))
      .html_url;
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    // Someone deleted it since we looked.
    return sticky.wanted ? (await create())[0]?.html_url : undefined;
  }
}
