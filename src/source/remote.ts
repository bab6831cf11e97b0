import { cached } from '../util/collections.js';
import { formatMegabytes, LIMITS } from '../util/limits.js';
import { code } from '../util/words.js';
import { type Access, credentialFor, isAllowedOrigin, originAdvice, repositoryUrl } from './access.js';
import { commitTree } from './commit.js';
import { type FetchOptions, type FetchOutcome, gitFetch, scratchRepository, WHOLE_HISTORY } from './fetch.js';
import { isCommitId, resolveCommit } from './git.js';
import type { Tree } from './tree.js';

export type Opened =
  | { status: 'opened'; tree: Tree; authenticated: boolean }
  | { status: 'no-revision' | 'unreachable' | 'too-large'; reason: string };

export type RemoteOpener = (url: URL, revision: string, mayAuthenticate: boolean) => Promise<Opened>;

/** Creates a function that fetches a revision of another repository, once however many layers and sides ask for it. */
export function remoteOpener(access: Access): RemoteOpener {
  const opened = new Map<string, Promise<Opened>>();
  return (url, revision, mayAuthenticate) => {
    const authenticate = mayAuthenticate && credentialFor(url, access.credentials) !== undefined;
    const key = `${url.href.replace(/(\.git)?\/?$/, '')}\n${revision}\n${authenticate}`;
    return cached(opened, key, () => openRemote(url, revision, mayAuthenticate, access));
  };
}

async function openRemote(
  requestedUrl: URL,
  revision: string,
  mayAuthenticate: boolean,
  access: Access,
): Promise<Opened> {
  const unreachable = (reason: string): Opened => ({ status: 'unreachable', reason });
  if (access.offline) return unreachable(`it is in ${code(requestedUrl.href)}, and this run is offline`);
  if (/^[-+]|[\s:^~?*[\\\0]|\.\./.test(revision))
    return { status: 'no-revision', reason: `${code(revision)} is not a valid reference` };

  let url: URL | undefined = requestedUrl;
  for (let hops = 0; url && hops <= LIMITS.redirects; hops++) {
    if (!isAllowedOrigin(url, access)) return unreachable(originAdvice(url, access));
    const credential = mayAuthenticate ? credentialFor(url, access.credentials) : undefined;
    const repository = scratchRepository(revision.length === 64 && isCommitId(revision) ? 'sha256' : undefined);
    const options: FetchOptions = { credential, useUserCredentials: access.personal };
    let result = await gitFetch(repository, url.href, [revision], options);
    let localRevision = 'FETCH_HEAD';
    // An abbreviated commit id, or a server that serves only advertised refs, requires fetching the full history.
    if (
      result.status === 'unadvertised' ||
      (result.status === 'no-revision' && isCommitId(revision) && revision.length < 40)
    ) {
      result = await gitFetch(repository, url.href, ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*'], {
        ...options,
        depth: WHOLE_HISTORY,
      });
      localRevision = revision;
    }
    if (result.location) {
      const target: string = URL.canParse(result.location, url.href) ? new URL(result.location, url).href : '';
      url = repositoryUrl(target.replace(/\/info\/refs(\?.*)?$/, ''));
      continue;
    }
    const commit = result.status === 'fetched' && resolveCommit(repository, localRevision);
    if (commit)
      return { status: 'opened', tree: commitTree(repository, commit), authenticated: credential !== undefined };
    return describeFailure(
      result.status,
      requestedUrl,
      revision,
      formatAccessAdvice(access, mayAuthenticate, credential !== undefined),
    );
  }
  return unreachable(`${code(requestedUrl.href)} redirects to nowhere that can be followed`);
}

function describeFailure(status: FetchOutcome['status'], url: URL, revision: string, advice: string): Opened {
  const name = code(url.href);
  switch (status) {
    case 'fetched':
    case 'no-revision':
      return { status: 'no-revision', reason: `${name} has no ${code(revision)}` };
    case 'too-large':
      return { status, reason: `${name} is past the limit of ${formatMegabytes(LIMITS.fetchBytes)} a fetch` };
    case 'timed-out':
      return {
        status: 'unreachable',
        reason: `${name} did not answer within the limit of ${LIMITS.fetchSeconds} seconds`,
      };
    case 'denied':
      return { status: 'unreachable', reason: `${name} is private or does not exist. ${advice}` };
    default:
      return {
        status: 'unreachable',
        reason: `${name} could not be reached. If it is private: ${advice.replace(/^./, (first) => first.toLowerCase())}`,
      };
  }
}

function formatAccessAdvice({ personal }: Access, mayAuthenticate: boolean, authenticated: boolean): string {
  if (authenticated) return 'Check that the token given for it can read it';
  if (!mayAuthenticate) return "For a fork's pull request, credentials open only files that the base already refers to";
  return personal
    ? 'Check that `git ls-remote` can read it with your credentials'
    : 'Give access with a line `URL-PREFIX=TOKEN` in the input `git-credentials`';
}
