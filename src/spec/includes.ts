import { formatCount, formatMegabytes, LIMITS } from '../limits.js';
import { isUnreadable, type TextFile, type Tree } from '../source/tree.js';
import { code } from '../words.js';
import { type Piece, type Place, placeInFile, type ReadProblem, type Source, sourceOf } from '../yaml/places.js';
import { type Directive, directiveOn, includedPath, linesWithMark, MARK } from './directives.js';
import { includeTraps, strayDirective } from './include-traps.js';
import { unreadableProblem } from './unreadable.js';

export interface Expansion {
  /** Absent when an include could not be read, since the rest would mislead. */
  source?: Source;
  files: TextFile[];
  /** Every path that was asked for, read or not. */
  inputs: string[];
  problems: ReadProblem[];
}

/** Replaces `{{ $file:… }}` as the vendor's CLI does, and keeps track of where each character came from. */
export function expandIncludes(root: TextFile, tree: Tree): Expansion {
  if (!root.text.includes(MARK)) return { source: sourceOf(root), files: [root], inputs: [root.path], problems: [] };
  const output = new IndentingWriter();
  const files = new Set([root]);
  const inputs = new Set([root.path]);
  const problems: ReadProblem[] = [];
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

  const open = (chain: TextFile[], directive: Directive, at: Place): TextFile | undefined => {
    const path = includedPath(at.file, directive);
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
      const directive = directiveOn(file.text, lineStart, lineEnd);
      const stray = strayDirective(file, lineStart, directive?.start ?? lineEnd);
      if (stray?.fatal) fail(stray.problem);
      else if (stray) problems.push(stray.problem);
      const at = placeInFile(file, directive?.start ?? lineStart);
      if (++count > LIMITS.includes) limit(at, `${formatCount(LIMITS.includes)} includes`);
      const included = directive && open(chain, directive, at);
      if (!included) continue;
      files.add(included);
      problems.push(...includeTraps(file, directive, included));
      const prefix = file.text.slice(lineStart, directive.start);
      const ownIndent = /^[ \t]*/.exec(prefix)?.[0] ?? '';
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
  return { source: complete ? output.finish(root) : undefined, files: [...files], inputs: [...inputs], problems };
}

/** Indents each line that has content by the includes around it. An empty line stays empty. */
class IndentingWriter {
  private readonly chunks: string[] = [];
  private readonly pieces: Piece[] = [];
  private length = 0;
  private owedIndent = '';

  get full(): boolean {
    return this.length > LIMITS.fileBytes;
  }

  write(file: TextFile, start: number, end: number, indent: string): void {
    for (let offset = start; offset < end && !this.full; ) {
      const newline = file.text.indexOf('\n', offset);
      const endsLine = newline >= 0 && newline < end;
      const stop = endsLine && (indent || this.owedIndent) ? newline + 1 : end;
      const lead = newline === offset ? '' : this.owedIndent;
      this.pieces.push({ start: this.length + lead.length, file, offset });
      this.chunks.push(lead + file.text.slice(offset, stop));
      this.length += lead.length + stop - offset;
      this.owedIndent = file.text[stop - 1] === '\n' ? indent : '';
      offset = stop;
    }
  }

  /** What follows an include on its line belongs to the outer file, and is indented only as that is. */
  returnTo(indent: string): void {
    this.owedIndent = this.owedIndent.slice(0, indent.length);
  }

  finish(root: TextFile): Source {
    return { text: this.chunks.join(''), pieces: [{ start: 0, file: root, offset: 0 }, ...this.pieces] };
  }
}
