import { isIgnored } from '../../source/ignored.js';
import { exists, isUnreadable, type TextFile, type Tree } from '../../source/tree.js';
import { formatCount, formatMegabytes, LIMITS } from '../../util/limits.js';
import { code } from '../../util/words.js';
import { type Place, placeInFile, type ReadProblem, type Source, sourceOf } from '../../yaml/places.js';
import { directiveOn, includedPath, linesWithMark, MARK } from './directives.js';
import { includeTraps, strayDirective } from './include-traps.js';
import { IndentingWriter } from './indenting-writer.js';
import type { PendingInclude } from './pending-includes.js';
import { candidatesFor, placeholderDirectiveOn, standInFor } from './pending-includes.js';
import { unreadableProblem } from './unreadable.js';

export interface Expansion {
  /** Absent when an include could not be read, since the rest would mislead. */
  source?: Source;
  files: TextFile[];
  /** Every path that was asked for, read or not. */
  inputs: string[];
  problems: ReadProblem[];
  pending?: PendingInclude[];
}

/** Replaces `{{ $file:… }}` as the vendor's CLI does, and keeps track of where each character came from. */
export function expandIncludes(root: TextFile, tree: Tree): Expansion {
  if (!root.text.includes(MARK)) return { source: sourceOf(root), files: [root], inputs: [root.path], problems: [] };
  const output = new IndentingWriter();
  const files = new Set([root]);
  const inputs = new Set([root.path]);
  const problems: ReadProblem[] = [];
  const pending: PendingInclude[] = [];
  let complete = true;
  let overLimit = false;
  let count = 0;

  const fail = (problem: ReadProblem): undefined => {
    if (!overLimit) problems.push(problem);
    overLimit ||= problem.rule === 'limit-exceeded';
    complete = false;
  };
  const limit = (at: Place, what: string): undefined =>
    fail({ rule: 'limit-exceeded', at, message: `The spec is past the limit of ${what}. Split it.` });

  /** Why an include's content is not there yet, if that is no fault. */
  const whyPending = (path: string): string | undefined => {
    if (path.includes('${')) return 'The path of this include is filled in later';
    return !exists(tree, path) && isIgnored(tree, path)
      ? `Git ignores ${code(path)}, so a step before the build must write it`
      : undefined;
  };

  const open = (chain: TextFile[], path: string, at: Place): TextFile | undefined => {
    inputs.add(path);
    if (chain.some((file) => file.path === path)) {
      const message = `${code(path)} includes itself, directly or through other files. Break the cycle.`;
      return fail({ rule: 'broken-include', at, message });
    }
    if (chain.length > LIMITS.includeDepth) return limit(at, `${LIMITS.includeDepth} levels of includes`);
    const file = tree.read(path);
    if (!isUnreadable(file)) return file;
    const advice = file.why === 'missing' ? ' Paths start at the folder of the file that holds the include.' : '';
    return fail(unreadableProblem('broken-include', 'The included file', path, file, at, advice));
  };

  const expand = (chain: TextFile[], indent: string): void => {
    const file = chain.at(-1) as TextFile;
    let written = 0;
    for (const [lineStart, lineEnd] of linesWithMark(file.text)) {
      if (overLimit) return;
      const directive =
        directiveOn(file.text, lineStart, lineEnd) ?? placeholderDirectiveOn(file.text, lineStart, lineEnd);
      const stray = strayDirective(file, lineStart, directive?.start ?? lineEnd);
      if (stray?.fatal) fail(stray.problem);
      else if (stray) problems.push(stray.problem);
      const at = placeInFile(file, directive?.start ?? lineStart);
      if (++count > LIMITS.includes) limit(at, `${formatCount(LIMITS.includes)} includes`);
      if (!directive) continue;
      const path = includedPath(at.file, directive);
      const prefix = file.text.slice(lineStart, directive.start);
      const ownIndent = /^[ \t]*/.exec(prefix)?.[0] ?? '';
      const reason = whyPending(path);
      if (reason) {
        const { span, hidesStructure } = standInFor(file, directive);
        const candidates = candidatesFor(path, tree).filter((other) => other !== root.path);
        for (const input of [path, ...candidates]) inputs.add(input);
        problems.push({
          rule: 'suspicious-include',
          severity: 'notice',
          message: `${reason}. Its content is not checked.`,
          at,
        });
        output.write(file, written, span ? directive.start : lineStart, indent);
        pending.push({
          at,
          path,
          candidates,
          hidesStructure,
          leavesNoTrace: !span,
          offset: output.length,
          indent: (indent + ownIndent).length,
        });
        if (span) output.write(file, ...span, indent);
        written = directive.end;
        continue;
      }
      const included = open(chain, path, at);
      if (!included) continue;
      files.add(included);
      problems.push(...includeTraps(file, directive, included));
      const embeds = prefix.startsWith('x-embed-$', ownIndent.length);
      output.write(file, written, embeds ? lineStart + ownIndent.length : directive.start, indent);
      expand([...chain, included], indent + ownIndent);
      output.returnTo(indent);
      written = directive.end;
      if (output.full) limit(at, `${formatMegabytes(LIMITS.fileBytes)} after includes`);
    }
    output.write(file, written, file.text.length, indent);
  };

  expand([root], '');
  if (output.full) limit(placeInFile(root, 0), `${formatMegabytes(LIMITS.fileBytes)} after includes`);
  return {
    source: complete ? output.finish(root) : undefined,
    files: [...files],
    inputs: [...inputs],
    problems,
    ...(pending.length > 0 && { pending }),
  };
}
