import { join } from 'node:path';
import { parseRepositoryUrl, type RemoteAccess } from '../../source/access.js';
import { createCommitTree } from '../../source/commit.js';
import { findWorkTree } from '../../source/directory.js';
import { resolveCommit } from '../../source/git.js';
import { isUnreadable, type Submodule, type Tree, withByteReader } from '../../source/tree.js';
import type { Trees } from './pairs.js';

/** Wraps a tree. It records which submodules are read from, and serves their files once they are opened. */
class SubmoduleMounts {
  private readonly requested = new Map<string, Submodule>();
  private readonly opened = new Map<string, Tree | undefined>();

  constructor(private readonly parent: Tree) {}

  tree(): Tree {
    return withByteReader(this.parent, (path) => {
      const content = this.parent.bytes(path);
      const submodule = isUnreadable(content) && content.submodule;
      if (!submodule || submodule.path === path) return content;
      this.requested.set(submodule.path, submodule);
      return this.opened.get(submodule.path)?.bytes(path.slice(submodule.path.length + 1)) ?? content;
    });
  }

  /** Opens the submodules that were requested since the last call, and returns whether any could be opened. */
  async open(access: RemoteAccess, base: SubmoduleMounts | undefined): Promise<boolean> {
    const pending = [...this.requested.values()].filter(({ path }) => !this.opened.has(path));
    for (const submodule of pending) this.opened.set(submodule.path, await this.find(submodule, access, base));
    return pending.some(({ path }) => this.opened.get(path));
  }

  private async find(
    submodule: Submodule,
    access: RemoteAccess,
    base: SubmoduleMounts | undefined,
  ): Promise<Tree | undefined> {
    const { path, commit } = submodule;
    const { checkout, urls } = access.getReviewedRepository();
    // An included file cannot be masked as a whole, so a public report may use only what anyone can fetch. The checkout
    // may have been made with a token.
    const local = !access.publicReport && checkout && join(checkout, path);
    if (local && findWorkTree(local) === local && resolveCommit(local, commit)) return createCommitTree(local, commit);

    const address = this.findUrl(path, urls[0]);
    if (!address) return undefined;
    const inBase = base?.parent.bytes(path);
    const isKnown =
      inBase &&
      isUnreadable(inBase) &&
      inBase.submodule?.commit === commit &&
      base?.findUrl(path, urls[0])?.href === address.href;
    const mayAuthenticate = !access.publicReport && (!access.fork || Boolean(isKnown));
    const opened = await (await import('../../source/remote.js')).createRemoteOpener(access)(
      address,
      commit,
      mayAuthenticate,
    );
    return opened.status === 'opened' ? opened.tree : undefined;
  }

  private findUrl(path: string, home: string | undefined): URL | undefined {
    const listing = this.parent.read('.gitmodules');
    const readSetting = (section: string, name: string): string | undefined =>
      new RegExp(`^[ \\t]*${name}[ \\t]*=[ \\t]*"?([^"\\r\\n]*)`, 'm').exec(section)?.[1]?.trim();
    const section = isUnreadable(listing)
      ? undefined
      : listing.text.split(/^[ \t]*\[/m).find((candidate) => readSetting(candidate, 'path') === path);
    const url = readSetting(section ?? '', 'url') ?? '';
    return parseRepositoryUrl(/^\.\.?\//.test(url) && home ? new URL(url, `${home}/`).href : url);
  }
}

/** Calls `read` on both sides, and repeats it until it requests no further submodule that can be opened. */
export async function withSubmodules<T>(
  { head, base, access }: Trees & { access: RemoteAccess },
  read: (sides: Trees) => Promise<T>,
): Promise<T> {
  const [inHead, inBase] = [new SubmoduleMounts(head), base && new SubmoduleMounts(base)];
  for (;;) {
    const result = await read({ head: inHead.tree(), base: inBase?.tree() });
    const opened = [await inHead.open(access, inBase), await inBase?.open(access, inBase)];
    if (!opened.includes(true)) return result;
  }
}
