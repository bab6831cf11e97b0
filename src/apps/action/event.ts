import { context } from '@actions/github';
import { UsageError } from '../../util/errors.js';
import type { GitHubClient } from './github-client.js';

export interface PullRequest {
  number: number;
  headSha: string;
  baseRef: string;
  baseSha: string;
  fork: boolean;
  closed: boolean;
  labels: string[];
}

/** What to check for the event that triggered the workflow. */
export type ReviewTarget =
  | {
      kind: 'pull';
      pull: PullRequest;
      /** GitHub's test merge commit, if the event has one. */
      mergeSha?: string;
      /** True if this event created the merge commit, so that its first parent is the current base. */
      isMergeCurrent?: boolean;
    }
  | { kind: 'queue'; head: string; base: string; branches: [string] }
  | { kind: 'commits'; head: string; base?: string; branches: string[] }
  | { kind: 'nothing'; reason: string };

/** The fields of a pull request that webhook payloads and the REST API have in common. */
interface PullRequestData {
  number: number;
  state?: string;
  merged?: boolean;
  head: { sha: string; repo?: { full_name?: string } | null };
  base: { ref: string; sha: string; repo?: { full_name?: string } | null };
  labels?: { name: string }[];
}

function toPullRequest({ number, state, merged, head, base, labels = [] }: PullRequestData): PullRequest {
  const baseRepository = base.repo?.full_name ?? `${context.repo.owner}/${context.repo.repo}`;
  return {
    number,
    headSha: head.sha,
    baseRef: base.ref,
    baseSha: base.sha,
    // `head.repo` is null if the fork was deleted.
    fork: head.repo?.full_name?.toLowerCase() !== baseRepository.toLowerCase(),
    closed: state === 'closed' || merged === true,
    labels: labels.map(({ name }) => name),
  };
}

export async function fetchPullRequest(api: GitHubClient, number: number): Promise<PullRequest> {
  return toPullRequest(await api.call((rest, repo) => rest.pulls.get({ ...repo, pull_number: number })));
}

export async function readTarget(api: GitHubClient): Promise<ReviewTarget> {
  const { eventName, payload, sha, ref } = context;
  const toBranchName = (name: string): string => name.replace(/^refs\/heads\//, '');
  const defaultBranch: string = payload.repository?.default_branch ?? 'main';
  if (payload.pull_request) {
    const pull = toPullRequest(payload.pull_request as unknown as PullRequestData);
    if (pull.closed) return { kind: 'nothing', reason: 'The pull request is closed, so its last report stands.' };
    if (eventName === 'pull_request_target') return { kind: 'pull', pull };
    return {
      kind: 'pull',
      pull,
      mergeSha: sha,
      isMergeCurrent: ['opened', 'synchronize'].includes(payload.action ?? ''),
    };
  }
  switch (eventName) {
    case 'workflow_run':
      return findWorkflowRunTarget(api);
    case 'merge_group': {
      const { head_sha, base_sha, base_ref = defaultBranch } = payload.merge_group;
      return { kind: 'queue', head: head_sha, base: base_sha, branches: [toBranchName(base_ref)] };
    }
    case 'push': {
      if (payload.deleted) return { kind: 'nothing', reason: 'The push deleted a branch or tag.' };
      const base = /^0*$/.test(payload.before ?? '') ? undefined : payload.before;
      // A push to any other branch is assumed to be headed for the default branch.
      return {
        kind: 'commits',
        head: sha || payload.after,
        base,
        branches: [toBranchName(payload.ref ?? ref), defaultBranch],
      };
    }
    default:
      if (!sha)
        throw new UsageError('GITHUB_SHA is not set. Outside GitHub Actions, use the command line: scopediff diff.');
      return { kind: 'commits', head: sha, branches: [toBranchName(ref ?? ''), defaultBranch] };
  }
}

/** A `workflow_run` payload omits a fork's pull request, and its artifacts can be forged, so this uses the API. */
async function findWorkflowRunTarget(api: GitHubClient): Promise<ReviewTarget> {
  const { head_sha, head_branch, head_repository } = context.payload.workflow_run;
  const fullName: string = head_repository?.full_name ?? '';
  const open = await api.list((rest, paging) =>
    rest.pulls.list({ ...paging, state: 'open', head: `${fullName.split('/')[0]}:${head_branch}` }),
  );
  const match = open.find(({ head }) => head.sha === head_sha && head.repo?.full_name === fullName);
  return match
    ? { kind: 'pull', pull: toPullRequest(match) }
    : { kind: 'nothing', reason: 'No open pull request has the commit of that run as its head.' };
}
