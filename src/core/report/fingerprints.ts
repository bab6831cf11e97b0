import { createHash } from 'node:crypto';
import type { Finding } from '../../rules/rule.js';
import { groupBy } from '../../util/collections.js';

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

/** Hashes a finding without its line, so that the hash survives edits elsewhere in the file. */
export function identityOf({ rule, file, message }: Finding): string {
  return digest(`${rule}\n${file}\n${message}`);
}

/** Gives each finding a stable id. Findings with the same hash are numbered in order. */
export function fingerprints(findings: Finding[]): Map<Finding, string> {
  return new Map(
    [...groupBy(findings, identityOf)].flatMap(([identity, same]) =>
      same.map((finding, index) => [finding, `${identity}:${index + 1}`] as const),
    ),
  );
}
