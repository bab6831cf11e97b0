// Edits that reach a spec in a way that no comparison shows. Each is a finding, so that none gets a tick.

import type { Tree } from '../../source/tree.js';
import { isUnreadable, sameContent } from '../../source/tree.js';
import { unique, uniqueBy } from '../../util/collections.js';
import { code, codeList } from '../../util/words.js';
import type { Place, ReadProblem } from '../../yaml/places.js';
import { startOf } from '../../yaml/places.js';
import { parseValuesFile } from '../model/layers.js';
import type { Spec } from '../model/model.js';
import type { PendingInclude } from '../model/pending-includes.js';
import { valuesFileRequests } from '../model/values-files.js';
import { digestOf } from './attachments.js';
import type { Pair } from './pairs.js';
import { latest, sidesOf } from './pairs.js';
import type { Sides } from './specs.js';

export interface BranchRead {
  /** Files of the spec's own repository. */
  paths: string[];
  /** A branch other than the one where the change lands. */
  revision: string;
}

const RULE = 'not-compared';

export function findGaps(specs: Pair<Spec>, { base, head }: Required<Sides>, reads: BranchRead[]): ReadProblem[] {
  return [
    ...inLaterDocuments(specs),
    ...inPendingIncludes(specs, base, head),
    ...inSubmodules(specs, base, head),
    ...atOtherBranches(latest(specs), reads, base, head),
  ];
}

function inLaterDocuments({ base, head }: Pair<Spec>): ReadProblem[] {
  if (!base || !head || base === head) return [];
  const skippedIn = ({ problems }: Spec): Map<string, Place> =>
    new Map(
      problems.flatMap(({ skipped, at }) =>
        skipped === undefined ? [] : [[skipped.replace(/^[ \t]*(#.*)?\r?\n/gm, '').trim(), at] as const],
      ),
    );
  const [before, after] = [skippedIn(base), skippedIn(head)];
  const edited = [...after].filter(([text]) => !before.has(text)).map(([, at]) => at);
  const dropped = [...before]
    .filter(([text, { file }]) => !after.has(text) && !edited.some((at) => at.file === file))
    .map(([, { file }]) => startOf(file));
  const message =
    'This change edits a later YAML document of the file, and only the first is compared. Move what matters into the first.';
  return [...edited, ...dropped].map((at) => ({ rule: RULE, message, at }));
}

function inPendingIncludes(specs: Pair<Spec>, base: Tree, head: Tree): ReadProblem[] {
  if (!specs.base || !specs.head) return [];
  const [before, after] = [specs.base.pending ?? [], specs.head.pending ?? []];
  const lacks = (side: PendingInclude[], path: string): boolean => side.every((other) => other.path !== path);
  return uniqueBy([...after, ...before], ({ path }) => path).flatMap(({ at, path, candidates }) => {
    const earlier = before.find((other) => other.path === path)?.candidates ?? [];
    const edited = unique([...candidates, ...earlier]).filter((file) => !sameContent(base, head, file));
    const isRewired = lacks(before, path) || lacks(after, path);
    if (edited.length === 0 && !isRewired) return [];
    const what = isRewired
      ? `The include of ${code(path)} comes or goes`
      : `This include may name ${codeList(edited, 'or', 5)}, which changed`;
    const message = `${what}. What it brings in is known only at build time, and is not compared.`;
    return { rule: RULE, message, at: lacks(after, path) ? startOf(latest(specs).file) : at };
  });
}

function inSubmodules(specs: Pair<Spec>, base: Tree, head: Tree): ReadProblem[] {
  const { file } = latest(specs);
  const moved = sidesOf(specs)
    .flatMap(({ inputs }) => inputs)
    .flatMap((path) => {
      const unread = [base.read(path), head.read(path)].flatMap((side) => (isUnreadable(side) && side.submodule) || []);
      return unread[0] && !sameContent(base, head, path) ? unread[0].path : [];
    });
  return unique(moved).map((path) => ({
    rule: RULE,
    message: `The submodule ${code(path)} moves, and this spec reads from it, but it could not be read on both sides.`,
    at: startOf(file),
  }));
}

function atOtherBranches(spec: Spec, reads: BranchRead[], base: Tree, head: Tree): ReadProblem[] {
  return reads.flatMap(({ paths, revision }) =>
    paths
      .filter((path) => digestOf(base, path) !== digestOf(head, path))
      .flatMap((path) => {
        const file = head.read(path);
        const isValues = valuesFileRequests(spec).some((request) => request.path === path);
        const parsed = isValues && !isUnreadable(file) ? parseValuesFile(file) : undefined;
        const faults = parsed && !parsed.read ? parsed.problems : [];
        const message = `${code(spec.file)} reads ${code(path)} at ${code(revision)}, which is not where this change lands. The edit takes effect once it gets there, and is not compared.`;
        const asWarning = (fault: ReadProblem): ReadProblem => ({ ...fault, severity: 'warning' });
        return [{ rule: RULE, message, at: startOf(path) }, ...faults.map(asWarning)];
      }),
  );
}
