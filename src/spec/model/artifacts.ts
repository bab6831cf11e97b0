import { posix } from 'node:path';
import { getFieldText, type Node } from '../../yaml/nodes.js';
import type { SpecDocument } from './model.js';

/** Returns the path of a chart or Terraform stack that is uploaded from the repository. The field has two names. */
export function getArtifactPath(node: Node | undefined): string | undefined {
  return getFieldText(node, 'artifactRelativePath') || getFieldText(node, 'artifactsLocalPath') || undefined;
}

/** Resolves a path from both places where the vendor's CLI may run: the spec's folder, then the repository root. */
export function resolvePathCandidates(spec: SpecDocument, path: string | undefined): string[] {
  if (path === undefined) return [];
  return [posix.join(posix.dirname(spec.file), path), posix.normalize(path)].map((full) => full.replace(/\/$/, ''));
}
