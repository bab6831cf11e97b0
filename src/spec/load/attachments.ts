import { posix } from 'node:path';
import type { Tree } from '../../source/tree.js';
import { confine, exists, isUnder, isUnreadable } from '../../source/tree.js';
import { cached, memoize } from '../../util/collections.js';
import type { Spec, ValuesFileRequest } from '../model/model.js';
import type { AttachedFile, Attachment } from '../model/pointers.js';
import { pointersOf } from '../model/pointers.js';

/** Files in which Terraform, Kustomize and Helm name others, which may lie outside their folder. */
const NAMES_OTHERS = /\.tf(\.json)?$|(^|\/)(kustomization(\.ya?ml)?|Chart\.yaml)$/i;
const UPWARD_PATH = /(?:(?<![\w./}-])|(?<=path\.module\}\/|file:\/\/))(?:\.\/)?(?:\.\.\/){1,20}[\w./-]{0,200}/g;

/** What a spec's pointers lead to in a tree. One that leads nowhere is left out, as its file is then on neither side or gone. */
export function readAttachments(
  spec: Spec,
  tree: Tree,
  isLocal: (request: ValuesFileRequest) => boolean,
): Attachment[] {
  return pointersOf(spec).flatMap(({ holder, kind, places, request }): Attachment | [] => {
    if (request && !isLocal(request)) return [];
    if (kind !== 'folder') {
      const path = places.find((place) => confine(place) !== undefined && exists(tree, place));
      if (path === undefined) return [];
      const text = tree.read(path);
      const isText = !isUnreadable(text) && !text.text.includes('\0');
      return { holder, kind, file: { path, digest: digestOf(tree, path), text: isText ? text : undefined } };
    }
    const folder = places.find((place) => filesUnder(tree, place).length > 0);
    if (folder === undefined) return [];
    // The spec may lie in the folder, and is compared by what it means.
    const others = withNamedFiles(tree, folder).filter((path) => !spec.inputs.includes(path));
    const files = others.map((path): [string, AttachedFile] => [
      posix.relative(`/${folder}`, `/${path}`),
      { path, digest: digestOf(tree, path) },
    ]);
    return { holder, kind, files: new Map(files) };
  });
}

export function attachedFiles(attachments: Attachment[]): AttachedFile[] {
  return attachments.flatMap((one) => (one.kind === 'folder' ? [...one.files.values()] : one.file));
}

const listings = memoize((_tree: Tree) => new Map<string, string[]>());
const digests = memoize((_tree: Tree) => new Map<string, string>());

function filesUnder(tree: Tree, folder: string): string[] {
  return cached(listings(tree), folder, () => {
    // A submodule is listed as one file, which stands for all that is in it.
    const listed = tree.list().filter((path) => isUnder(path, folder) || isUnder(folder, path));
    tree.preload?.(listed);
    // Git still lists a file that was deleted from the work tree.
    return listed.filter((path) => exists(tree, path));
  });
}

/** A folder's files, with the modules and bases that they reach through `../`. */
export function withNamedFiles(tree: Tree, folder: string): string[] {
  const paths = new Set(filesUnder(tree, folder));
  for (const path of paths) {
    const file = NAMES_OTHERS.test(path) ? tree.read(path) : undefined;
    if (!file || isUnreadable(file)) continue;
    for (const [named] of file.text.replace(/^[ \t]*(#|\/\/).*/gm, '').matchAll(UPWARD_PATH)) {
      const target = confine(posix.join(posix.dirname(path), named));
      for (const other of target === undefined ? [] : filesUnder(tree, target)) paths.add(other);
    }
  }
  return [...paths].sort();
}

/** Line endings do not count, since git changes them on checkout. */
export function digestOf(tree: Tree, path: string): string {
  return cached(digests(tree), path, () => {
    const read = tree.bytes(path);
    const content = isUnreadable(read) ? (read.whole?.() ?? read.submodule?.commit ?? read.cause) : read;
    const isText = typeof content !== 'string' && content === read && !content.includes(0);
    return process
      .getBuiltinModule('node:crypto')
      .createHash('sha256')
      .update(isText ? content.toString('latin1').replaceAll('\r\n', '\n') : content)
      .digest('hex');
  });
}
