import { context } from '@actions/github';
import { UsageError } from '../../util/errors.js';
import type { Api } from './api.js';

export interface Pull {
  number: number;
  headSha: string;
  baseRef: string;
  baseSha: string;
  fork: boolean;
  closed: boolean;
  labels: string[];
}

/** What an event asks to be checked. */
export type Target =
  | {
      kind: 'pull';
      pull: Pull;
      /** GitHub's test merge, if the event has one. */
      mergeSha?: string;
      /** The event made that merge, so its first parent is the base as it is now. */
      fresh?: boolean;
    }
  | { kind: 'queue'; head: string; base: string; branches: [string] }
  | { kind: 'commits'; head: string; base?: string; branches: string[] }
  | { kind: 'nothing'; reason: string };

/** The parts of a pull request that payloads and the API share. */
export interface PullData {
  number: number;
  state?: string;
  merged?: boolean;
  head: { sha: string; repo?: { full_name?: string } | null };
  base: { ref: string; sha: string; repo?: { full_name?: string } | null };
  labels?: { name: string }[];
}

function toPull({ number, state, merged, head, base, labels = [] }: PullData): Pull {
  const own = base.repo?.full_name ?? `${context.repo.owner}/${context.repo.repo}`;
  return {
    number,
    headSha: head.sha,
    baseRef: base.ref,
    baseSha: base.sha,
    // A fork that was deleted has no repository.
    fork: head.repo?.full_name?.toLowerCase() !== own.toLowerCase(),
    closed: state === 'closed' || merged === true,
    labels: labels.map(({ name }) => name),
  };
}

export async function fetchPull(api: Api, number: number): Promise<Pull> {
  return toPull(await api.call((rest, repo) => rest.pulls.get({ ...repo, pull_number: number })));
}

export async function readTarget(api: Api): Promise<Target> {
  const { eventName, payload, sha, ref } = context;
  const branchOf = (name: string): string => name.replace(/^refs\/heads\//, '');
  const defaultBranch: string = payload.repository?.default_branch ?? 'main';
  if (payload.pull_request) {
    const pull = toPull(payload.pull_request as unknown as PullData);
    if (pull.closed) return { kind: 'nothing', reason: 'The pull request is closed, so its last report stands.' };
    if (eventName === 'pull_request_target') return { kind: 'pull', pull };
    return { kind: 'pull', pull, mergeSha: sha, fresh: ['opened', 'synchronize'].includes(payload.action ?? '') };
  }
  switch (eventName) {
    case 'workflow_run':
      return pullOfRun(api);
    case 'merge_group': {
      const { head_sha, base_sha, base_ref = defaultBranch } = payload.merge_group;
      return { kind: 'queue', head: head_sha, base: base_sha, branches: [branchOf(base_ref)] };
    }
    case 'push': {
      if (payload.deleted) return { kind: 'nothing', reason: 'The push deleted a branch or tag.' };
      const base = /^0*$/.test(payload.before ?? '') ? undefined : payload.before;
      // What is pushed to another branch is on its way to the default one.
      return {
        kind: 'commits',
        head: sha || payload.after,
        base,
        branches: [branchOf(payload.ref ?? ref), defaultBranch],
      };
    }
    default:
      if (!sha)
        throw new UsageError('GITHUB_SHA is not set. Outside GitHub Actions, use the command line: scopediff diff.');
      return { kind: 'commits', head: sha, branches: [branchOf(ref ?? ''), defaultBranch] };
  }
}

/** The event lists no pull request for a fork, and what the fork's run left behind could be forged, so we look it up. */
async function pullOfRun(api: Api): Promise<Target> {
  const { head_sha, head_branch, head_repository } = context.payload.workflow_run;
  const fullName: string = head_repository?.full_name ?? '';
  const open = await api.list((rest, paging) =>
    rest.pulls.list({ ...paging, state: 'open', head: `${fullName.split('/')[0]}:${head_branch}` }),
  );
  const match = open.find(({ head }) => head.sha === head_sha && head.repo?.full_name === fullName);
  return match
    ? { kind: 'pull', pull: toPull(match) }
    : { kind: 'nothing', reason: 'No open pull request has the commit of that run as its head.' };
}
