import { groupBy } from '../collections.js';
import type { When } from '../render/when.js';
import type { Finding } from '../rules/rule.js';
import type { Spec } from '../spec/model.js';
import { lineText } from '../yaml/places.js';

interface Side {
  findings: Finding[];
  specs: Spec[];
}

/**
 * Marks each finding of the head as new or not. Messages hold no line numbers, so a finding is matched by its rule
 * and message, and among equals by the text at and above its line, wherever that has moved.
 */
export function markNew(head: Side, base: Side, renames: Map<string, string>): Finding[] {
  const keysOf = ({ findings, specs }: Side, rename: (file: string) => string): Map<Finding, string[]> => {
    const files = new Map(specs.flatMap((spec) => spec.files).map((file) => [file.path, file]));
    return new Map(
      findings.map((finding) => {
        const file = files.get(finding.file);
        const text = (line: number): string => (file && line > 0 ? lineText(file, line).slice(0, 500).trim() : '');
        const same = `${finding.rule}\n${finding.message}`;
        const [inFile, own] = [`${same}\n${rename(finding.file)}`, text(finding.line)];
        const around = [-2, -1, 1].map((offset) => text(finding.line + offset)).join('\n');
        // The last key follows a line into another file, as when a part of a spec becomes an include.
        return [finding, [`${inFile}\n${own}\n${around}`, `${inFile}\n${own}`, inFile, `${same}\n${own}`]];
      }),
    );
  };
  const old = keysOf(base, (file) => renames.get(file) ?? file);
  const fresh = keysOf(head, (file) => file);
  for (let pass = 0; pass < 4; pass++) {
    const candidates = groupBy(old.keys(), (finding) => old.get(finding)?.[pass]);
    for (const group of candidates.values()) group.reverse();
    for (const [finding, keys] of fresh) {
      const match = candidates.get(keys[pass])?.pop();
      if (!match) continue;
      old.delete(match);
      fresh.delete(finding);
    }
  }
  const scoped = groupBy(
    [...old.keys()].filter(({ when }) => when),
    (finding) => claimOf(finding, renames),
  );
  const isRemnant = (finding: Finding): boolean =>
    scoped.get(claimOf(finding))?.some(({ when = [] }) => finding.when && isWithin(finding.when, when)) ?? false;
  return head.findings.map((finding) => ({ ...finding, new: fresh.has(finding) && !isRemnant(finding) }));
}

/** A finding with scopes names them before its first colon. Mended in only some of them, it is still the old one. */
function claimOf({ rule, file, message }: Finding, renames?: Map<string, string>): string {
  return `${rule}\n${renames?.get(file) ?? file}\n${message.slice(message.indexOf(': '))}`;
}

function isWithin(inner: When, outer: When): boolean {
  return inner.every((item) =>
    outer.some((wide) =>
      Object.entries(wide).every(([dimension, values]) => item[dimension]?.every((value) => values.includes(value))),
    ),
  );
}
