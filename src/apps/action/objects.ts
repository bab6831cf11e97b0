import { appendFileSync, copyFileSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Credential, credentialFor, repositoryUrl } from '../../source/access.js';
import type { FetchOutcome } from '../../source/fetch.js';
import { type FetchOptions, gitFetch, gitListRemote, scratchRepository, WHOLE_HISTORY } from '../../source/fetch.js';
import { gitBytes, tryGit } from '../../source/git.js';
import { unique } from '../../util/collections.js';
import { UsageError } from '../../util/errors.js';
import { formatMegabytes } from '../../util/limits.js';

/** The repository itself may be far larger than one that only holds values. */
const OWN_LIMITS = { seconds: 600, bytes: 8 * 1024 ** 3 };
/** The pauses before a second and a third try. */
const PAUSES_MS = [1000, 4000];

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

  /**
   * Fetches those that are missing. False means that the server has no such commit, and any other failure is thrown.
   * A `depth` of 2 brings the parents in the same pack.
   */
  async ensure(commits: string[], depth = 1): Promise<boolean> {
    if (!commits.every((id) => /^[\da-f]{40}([\da-f]{24})?$/.test(id))) return false;
    const listing = gitBytes(this.path, ['cat-file', '--batch-check'], `${commits.join('\n')}\n`).toString();
    const missing = unique(commits).filter((id) => listing.includes(`${id} missing`));
    // A reference to each tells the server what we have, so that a later fetch brings only what differs.
    return (
      missing.length === 0 ||
      this.fetch(
        missing.map((id) => `${id}:refs/scopediff/${id}`),
        depth,
      )
    );
  }

  async fetch(refspecs: string[], depth = 1): Promise<boolean> {
    return (await this.ask((url, options) => gitFetch(this.path, url, refspecs, { ...options, depth }))) !== undefined;
  }

  /** The commit that a reference of the server points at now, if it has that reference. */
  async resolve(reference: string): Promise<string | undefined> {
    const listing = await this.ask((url, options) => gitListRemote(this.path, url, reference, options));
    return listing
      ?.split('\n')
      .find((row) => row.endsWith(`\t${reference}`))
      ?.split('\t')[0];
  }

  /** Git's output, or nothing if the server lacks what was asked for. */
  private async ask(
    request: (url: string, options: FetchOptions) => Promise<FetchOutcome>,
  ): Promise<string | undefined> {
    for (let attempt = 0; ; attempt++) {
      const outcomes: FetchOutcome[] = [];
      for (const url of this.urls) {
        const address = repositoryUrl(url);
        const credential = this.credential && address && credentialFor(address, [this.credential]);
        const outcome = await request(url, { ...OWN_LIMITS, credential });
        if (outcome.status === 'fetched') return outcome.output ?? '';
        outcomes.push(outcome);
      }
      if (outcomes.some(({ status }) => status === 'no-revision' || status === 'unadvertised')) return undefined;
      const [outcome, pause] = [outcomes[0] as FetchOutcome, PAUSES_MS[attempt]];
      if (outcome.status !== 'failed' || pause === undefined) throw new UsageError(this.explain(outcome));
      await sleep(pause);
    }
  }

  private explain({ status, reason }: FetchOutcome): string {
    const advice: Partial<Record<FetchOutcome['status'], string>> = {
      denied: this.credential
        ? 'Give the token `contents: read`.'
        : 'The input github-token is empty: is the secret behind it set?',
      failed: `It was tried ${PAUSES_MS.length + 1} times. Run the job again.`,
      'timed-out': `It took more than ${OWN_LIMITS.seconds} seconds.`,
      'too-large': `It is larger than ${formatMegabytes(OWN_LIMITS.bytes)}.`,
    };
    const said = reason && `Git said: ${reason.replace(/\.$/, '')}.`;
    return ['Could not fetch from the repository, so nothing was checked.', said, advice[status]]
      .filter(Boolean)
      .join(' ');
  }

  /** Read from the commit's own text, which names them even in a shallow clone. */
  parents(commit: string): string[] {
    const [header = ''] = (tryGit(this.path, ['cat-file', 'commit', commit]) ?? '').split('\n\n', 1);
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id]) => id as string);
  }

  /** Takes the whole history of both, so it is the last resort. */
  async mergeBase(one: string, other: string): Promise<string | undefined> {
    return (await this.fetch([one, other], WHOLE_HISTORY)) ? tryGit(this.path, ['merge-base', one, other]) : undefined;
  }
}
