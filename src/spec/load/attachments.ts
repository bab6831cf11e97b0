import { posix } from 'node:path';
import { confinePath, existsInTree, isUnder, isUnreadable, type Tree } from '../../source/tree.js';
import { cached, memoize } from '../../util/collections.js';
import { sha256 } from '../../util/hash.js';
import { findFileReferences } from '../model/file-references.js';
import type { AttachedFile, Attachment, GitPathRequest, Spec } from '../model/model.js';

/** Terraform, Kustomize and Helm files that can refer to files outside their own folder. */
const FILES_WITH_REFERENCES = /\.tf(\.json)?$|(^|\/)(kustomization(\.ya?ml)?|Chart\.yaml)$/i;
const UPWARD_PATH = /(?:(?<![\w./}-])|(?<=path\.module\}\/|file:\/\/))(?:\.\/)?(?:\.\.\/){1,20}[\w./-]{0,200}/g;

/** Reads the files and folders that a spec refers to. A missing one is left out, so it shows as added or removed. */
export function readAttachments(spec: Spec, tree: Tree, isLocal: (request: GitPathRequest) => boolean): Attachment[] {
  return findFileReferences(spec).flatMap(({ holder, kind, paths, request }): Attachment | [] => {
    if (request && !isLocal(request)) return [];
    if (kind !== 'folder') {
      const path = paths.find((place) => confinePath(place) !== undefined && existsInTree(tree, place));
      if (path === undefined) return [];
      const text = tree.read(path);
      const isText = !isUnreadable(text) && !text.text.includes('\0');
      return { holder, kind, file: { path, digest: hashFile(tree, path), text: isText ? text : undefined } };
    }
    const folder = paths.find((place) => listFilesUnder(tree, place).length > 0);
    if (folder === undefined) return [];
    // The spec itself may be in the folder. It is compared by its fields and not by its digest.
    const others = listReferencedFiles(tree, folder).filter((path) => !spec.inputs.includes(path));
    const files = others.map((path): [string, AttachedFile] => [
      posix.relative(`/${folder}`, `/${path}`),
      { path, digest: hashFile(tree, path) },
    ]);
    return { holder, kind, files: new Map(files) };
  });
}

export function listAttachedFiles(attachments: Attachment[]): AttachedFile[] {
  return attachments.flatMap((attachment) =>
    attachment.kind === 'folder' ? [...attachment.files.values()] : attachment.file,
  );
}

const getListingCache = memoize((_tree: Tree) => new Map<string, string[]>());
const getDigestCache = memoize((_tree: Tree) => new Map<string, string>());

function listFilesUnder(tree: Tree, folder: string): string[] {
  return cached(getListingCache(tree), folder, () => {
    // A submodule is listed as one file, which stands for all that is in it.
    const listed = tree.list().filter((path) => isUnder(path, folder) || isUnder(folder, path));
    tree.preload?.(listed);
    // Git still lists a file that was deleted from the work tree.
    return listed.filter((path) => existsInTree(tree, path));
  });
}

/** Lists a folder's files, and the Terraform modules and Kustomize bases that they refer to through `../`. */
export function listReferencedFiles(tree: Tree, folder: string): string[] {
  const paths = new Set(listFilesUnder(tree, folder));
  for (const path of paths) {
    const file = FILES_WITH_REFERENCES.test(path) ? tree.read(path) : undefined;
    if (!file || isUnreadable(file)) continue;
    for (const [named] of file.text.replace(/^[ \t]*(#|\/\/).*/gm, '').matchAll(UPWARD_PATH)) {
      const target = confinePath(posix.join(posix.dirname(path), named));
      for (const other of target === undefined ? [] : listFilesUnder(tree, target)) paths.add(other);
    }
  }
  return [...paths].sort();
}

/** Hashes a file's content. Line endings are normalised, since git changes them on checkout. */
export function hashFile(tree: Tree, path: string): string {
  return cached(getDigestCache(tree), path, () => {
    const read = tree.bytes(path);
    const content = isUnreadable(read) ? (read.readAll?.() ?? read.submodule?.commit ?? read.cause) : read;
    const isText = typeof content !== 'string' && content === read && !content.includes(0);
    return sha256(isText ? content.toString('latin1').replaceAll('\r\n', '\n') : content);
  });
}
