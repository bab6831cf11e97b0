import { appendFileSync, copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Credential, credentialFor, repositoryUrl } from '../source/access.js';
import { type FetchOptions, gitFetch, scratchRepository } from '../source/fetch.js';
import { gitBytes, tryGit } from '../source/git.js';

/** The repository itself may be far larger than one that only holds values. */
const OWN_LIMITS = { seconds: 600, bytes: 8 * 1024 ** 3 };

/**
 * The commits to compare. They live in a scratch repository that borrows the checkout's objects, so what is missing
 * can be fetched without touching the checkout: it stays as full or as shallow as it was, and needs no credentials.
 */
export class ObjectStore {
  readonly path: string;
  private readonly urls: string[];

  constructor(
    workspace: string,
    url: string,
    private readonly credential: Credential | undefined,
    sampleId: string,
  ) {
    this.path = scratchRepository(sampleId.length === 64 ? 'sha256' : undefined);
    this.urls = [url];
    const checkout = join(workspace, '.git');
    const packs = join(checkout, 'objects', 'pack');
    // A partial clone has commits whose files are missing, so nothing is borrowed from one.
    if (!existsSync(packs) || readdirSync(packs).some((name) => name.endsWith('.promisor'))) return;
    mkdirSync(join(this.path, 'objects', 'info'), { recursive: true });
    appendFileSync(join(this.path, 'objects', 'info', 'alternates'), `${join(checkout, 'objects')}\n`);
    if (existsSync(join(checkout, 'shallow'))) copyFileSync(join(checkout, 'shallow'), join(this.path, 'shallow'));
    const origin = tryGit(this.path, ['config', '--file', join(checkout, 'config'), '--get', 'remote.origin.url']);
    if (origin && origin.replace(/\.git$/, '') !== url.replace(/\.git$/, '')) this.urls.push(origin);
  }

  /** Fetches those that are missing, and says whether all are there now. */
  async ensure(...commits: string[]): Promise<boolean> {
    if (!commits.every((id) => /^[\da-f]{40}([\da-f]{24})?$/.test(id))) return false;
    const listing = gitBytes(this.path, ['cat-file', '--batch-check'], `${commits.join('\n')}\n`).toString();
    const missing = commits.filter((id) => listing.includes(`${id} missing`));
    return missing.length === 0 || this.fetch(missing);
  }

  async fetch(refspecs: string[], options: FetchOptions = {}): Promise<boolean> {
    // A second try for a server that failed in passing.
    for (const url of [...this.urls, this.urls[0] as string]) {
      const address = repositoryUrl(url);
      const credential = this.credential && address && credentialFor(address, [this.credential]);
      const { status } = await gitFetch(this.path, url, refspecs, { ...OWN_LIMITS, credential, ...options });
      if (status === 'fetched' || status === 'timed-out') return status === 'fetched';
    }
    return false;
  }

  /** The commit that a reference of the server points at, if it has that reference. */
  async resolve(reference: string): Promise<string | undefined> {
    const own = 'refs/scopediff/resolved';
    return (await this.fetch([`+${reference}:${own}`])) ? tryGit(this.path, ['rev-parse', own]) : undefined;
  }

  /** Read from the commit's own text, which names them even in a shallow clone. */
  parents(commit: string): string[] {
    const [header = ''] = (tryGit(this.path, ['cat-file', 'commit', commit]) ?? '').split('\n\n', 1);
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id as string);
  }

  /** Takes the whole history of both, so it is the last resort. */
  async mergeBase(branch: string, head: string): Promise<string | undefined> {
    const tip = 'refs/scopediff/base';
    const fetched = await this.fetch([`+refs/heads/${branch}:${tip}`, head], { deep: true });
    return fetched ? tryGit(this.path, ['merge-base', tip, head]) : undefined;
  }
}
