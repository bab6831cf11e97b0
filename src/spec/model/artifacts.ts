import { posix } from 'node:path';
import { fieldText, type Node } from '../../yaml/nodes.js';
import type { SpecDocument } from './model.js';

/** The path of a chart or Terraform stack that is uploaded from the repository, under either name of the field. */
export function artifactPath(node: Node | undefined): string | undefined {
  return fieldText(node, 'artifactRelativePath') || fieldText(node, 'artifactsLocalPath') || undefined;
}

/** A path in a spec starts where the vendor's CLI is run: the spec's folder, or else the repository's root. */
export function locationsOf(spec: SpecDocument, path: string | undefined): string[] {
  if (path === undefined) return [];
  return [posix.join(posix.dirname(spec.file), path), posix.normalize(path)].map((one) => one.replace(/\/$/, ''));
}
