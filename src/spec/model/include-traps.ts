import type { TextFile } from '../../source/tree.js';
import { code } from '../../util/words.js';
import { placeInFile, type ReadProblem, replacing, sourceOf } from '../../yaml/places.js';
import { type Directive, MARK } from './directives.js';

/** A `$file:` between two offsets of a line that the platform will not replace. */
export function strayDirective(
  file: TextFile,
  start: number,
  end: number,
): { problem: ReadProblem; fatal: boolean } | undefined {
  const text = file.text.slice(start, end);
  const mark = text.indexOf(MARK);
  const loneReturn = text.lastIndexOf('\r', mark);
  if (
    mark < 0 ||
    text
      .slice(loneReturn + 1)
      .trimStart()
      .startsWith('#')
  )
    return undefined;
  if (loneReturn >= 0 && text.slice(loneReturn, mark).trimEnd().endsWith('{{')) {
    const message =
      'The lines of this file end in CR alone, so the platform does not find its includes. Save it with LF.';
    return { fatal: true, problem: { rule: 'file-encoding', message, at: placeInFile(file, start + mark) } };
  }
  const mangled = /\{ \{ ?\$file:([^\s{}]{1,500}) ?\} \}/.exec(text);
  if (mangled) {
    const span = {
      source: sourceOf(file),
      start: start + mangled.index,
      end: start + mangled.index + mangled[0].length,
    };
    const mended = `{{ $file:${mangled[1]} }}`;
    const message = `The braces of this include are split, as YAML formatters do, so it reads as a map. Write ${code(mended)}.`;
    const at = placeInFile(file, span.start);
    return { fatal: true, problem: { rule: 'broken-include', message, at, fix: replacing(span, mended) } };
  }
  const opening = /\{\{[ \t]{0,20}\$file:/.exec(text);
  if (!opening) return undefined;
  const at = placeInFile(file, start + opening.index);
  const message =
    'This include stays as text. The platform replaces only the last one on a line, and none with a blank in or before its path.';
  return { fatal: false, problem: { rule: 'suspicious-include', message, at } };
}

/** Includes that work, but not as their author probably meant. */
export function includeTraps(file: TextFile, directive: Directive, included: TextFile): ReadProblem[] {
  const at = placeInFile(file, directive.start);
  const prefix = file.text.slice(directive.lineStart, directive.start);
  const name = code(included.path);
  const problems: ReadProblem[] = [];
  const warn = (message: string, place = at): number =>
    problems.push({ rule: 'suspicious-include', message, at: place });

  if (prefix.trimStart().startsWith('#')) {
    warn(
      `Includes are replaced in comments too, and only the first line of ${name} stays commented out. Delete the line.`,
    );
  } else if (included.text.endsWith('\n') && /[:-] ["'][^"']*$/.test(prefix.slice(-500))) {
    warn(`${name} ends in a newline, which becomes a space inside these quotes. Remove it from the file.`);
  }
  const placeholder = included.text.indexOf('${OMCTL_');
  if (placeholder >= 0) {
    const message = '`${OMCTL_…}` is filled in only in the root file, so here it stays as text. Move it there.';
    warn(message, placeInFile(included, placeholder));
  }
  if (/^[ \t]/.test(prefix) && /\r[^\n]/.test(included.text)) {
    const message = `The lines of ${name} end in CR alone, so the platform indents only the first. Save it with LF.`;
    problems.push({ rule: 'file-encoding', severity: 'warning', message, at });
  }
  if (included.bom || included.encoding !== 'utf-8') {
    const what = included.encoding === 'utf-8' ? 'starts with a byte-order mark' : 'is saved as UTF-16';
    const message = `${name} ${what}, and the platform pastes its bytes into the spec as they are. Save it as plain UTF-8.`;
    problems.push({ rule: 'file-encoding', severity: 'warning', message, at });
  }
  return problems;
}
