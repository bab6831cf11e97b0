import { join } from 'node:path';
import type { Access } from '../../source/access.js';
import { repositoryUrl } from '../../source/access.js';
import { commitTree } from '../../source/commit.js';
import { findWorkTree } from '../../source/directory.js';
import { resolveCommit } from '../../source/git.js';
import type { Submodule, Tree } from '../../source/tree.js';
import { isUnreadable, withBytes } from '../../source/tree.js';
import type { Sides } from './pairs.js';

/** A tree that notes which submodules it is asked for, and can then be given their files. */
class Mounts {
  private readonly asked = new Map<string, Submodule>();
  private readonly opened = new Map<string, Tree | undefined>();

  constructor(private readonly own: Tree) {}

  tree(): Tree {
    return withBytes(this.own, (path) => {
      const content = this.own.bytes(path);
      const submodule = isUnreadable(content) && content.submodule;
      if (!submodule || submodule.path === path) return content;
      this.asked.set(submodule.path, submodule);
      return this.opened.get(submodule.path)?.bytes(path.slice(submodule.path.length + 1)) ?? content;
    });
  }

  /** Opens those that were asked for since the last call, and says whether that brought anything. */
  async open(access: Access, base: Mounts | undefined): Promise<boolean> {
    const fresh = [...this.asked.values()].filter(({ path }) => !this.opened.has(path));
    for (const submodule of fresh) this.opened.set(submodule.path, await this.find(submodule, access, base));
    return fresh.some(({ path }) => this.opened.get(path));
  }

  private async find(submodule: Submodule, access: Access, base: Mounts | undefined): Promise<Tree | undefined> {
    const { path, commit } = submodule;
    const { checkout, urls } = access.home();
    const local = checkout && join(checkout, path);
    if (local && findWorkTree(local) === local && resolveCommit(local, commit)) return commitTree(local, commit);

    const address = this.addressOf(path, urls[0]);
    if (!address) return undefined;
    const inBase = base?.own.bytes(path);
    const isKnown =
      inBase &&
      isUnreadable(inBase) &&
      inBase.submodule?.commit === commit &&
      base?.addressOf(path, urls[0])?.href === address.href;
    // What an include holds cannot be masked whole, so a public report gets only what anyone can read.
    const mayAuthenticate = !access.publicReport && (!access.fork || Boolean(isKnown));
    const opened = await (await import('../../source/remote.js')).remoteOpener(access)(
      address,
      commit,
      mayAuthenticate,
    );
    return opened.status === 'opened' ? opened.tree : undefined;
  }

  private addressOf(path: string, home: string | undefined): URL | undefined {
    const listing = this.own.read('.gitmodules');
    const setting = (section: string, name: string): string | undefined =>
      new RegExp(`^[ \\t]*${name}[ \\t]*=[ \\t]*"?([^"\\r\\n]*)`, 'm').exec(section)?.[1]?.trim();
    const section = isUnreadable(listing)
      ? undefined
      : listing.text.split(/^[ \t]*\[/m).find((one) => setting(one, 'path') === path);
    const url = setting(section ?? '', 'url') ?? '';
    return repositoryUrl(/^\.\.?\//.test(url) && home ? new URL(url, `${home}/`).href : url);
  }
}

/** Reads something from both sides, and again for as long as that asks for submodules that can be opened. */
export async function withSubmodules<T>(
  { head, base, access }: Sides & { access: Access },
  read: (sides: Sides) => Promise<T>,
): Promise<T> {
  const [current, earlier] = [new Mounts(head), base && new Mounts(base)];
  for (;;) {
    const result = await read({ head: current.tree(), base: earlier?.tree() });
    const opened = [await current.open(access, earlier), await earlier?.open(access, earlier)];
    if (!opened.includes(true)) return result;
  }
}
