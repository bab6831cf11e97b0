import { isUnreadable, type TextFile, type Tree } from '../../source/tree.js';
import { parseYaml } from '../../yaml/parse.js';
import { type ReadProblem, startOf } from '../../yaml/places.js';
import { MARK } from './directives.js';
import { expandIncludes } from './includes.js';
import { kindOf, PLATFORM_KEY } from './kinds.js';
import type { SpecDocument } from './model.js';
import { mayChange } from './pending-includes.js';
import { unreadableProblem } from './unreadable.js';

/**
 * Reads a file as a spec, or returns nothing if it is not one. A file that cannot be read or parsed is a spec if it
 * is `presumed` to be, or if its text has one of the platform's own keys.
 */
export function readDocument(tree: Tree, path: string, presumed: boolean): SpecDocument | undefined {
  const file = tree.read(path);
  if (isUnreadable(file)) {
    // What cannot be opened at all may be a spec too, so it is reported.
    const hidden = file.why === 'outside' || file.why === 'unreadable';
    if (!presumed && !hidden && !PLATFORM_KEY.test(file.guess ?? '')) return undefined;
    const problem = unreadableProblem('unreadable-file', 'The file', path, file, startOf(path));
    const severity = hidden && !presumed ? 'warning' : undefined;
    return { file: path, kind: 'plan', files: [], inputs: [path], problems: [{ ...problem, severity }] };
  }
  if (!presumed && !mayBeSpec(file.text)) return undefined;

  const { source, files, inputs, problems: includeProblems, pending } = expandIncludes(file, tree);
  const parsed =
    source &&
    parseYaml(source, /^ +x-omnistrate-/m.test(source.text) ? 'v3' : 'v2', (root) =>
      kindOf(root, presumed) === 'compose' ? 'v3' : 'v2',
    );
  const root = parsed?.root;
  // What is not there yet may be what the text lacks, such as an anchor.
  const isDoubtful = pending && parsed?.evidence && mayChange(pending, parsed.evidence);
  const own = (parsed?.problems ?? []).map(
    (problem): ReadProblem => (isDoubtful ? { ...problem, severity: 'warning' } : problem),
  );
  const problems = [...encodingProblems(file), ...includeProblems, ...own];
  const kind = root && kindOf(root, presumed);
  if (kind && root.kind === 'map')
    return { file: path, kind, root, links: parsed?.links, files, inputs, problems, pending };
  if (root) return undefined;
  const ours = presumed || files.some(({ text }) => PLATFORM_KEY.test(text)) || includesServices(file.text);
  return ours ? { file: path, kind: 'plan', files, inputs, problems, pending } : undefined;
}

/** A cheap test that spares most YAML files a parse. */
function mayBeSpec(text: string): boolean {
  return /services["']? ?:/i.test(text) || text.includes(MARK) || PLATFORM_KEY.test(text);
}

function includesServices(text: string): boolean {
  return /^services:/m.test(text) && /\{\{[ \t]{0,20}\$file:/.test(text);
}

function encodingProblems({ path, text, encoding, bom }: TextFile): ReadProblem[] {
  if (encoding === 'utf-8') return [];
  const preprocessed = text.includes(MARK) || text.includes('${OMCTL_');
  if (bom && !preprocessed) return [];
  const effect = bom ? 'does not find includes or `${OMCTL_…}` in it' : 'cannot tell so without a byte-order mark';
  const message = `The file is saved as UTF-16, and the platform ${effect}. Save it as UTF-8.`;
  return [{ rule: 'file-encoding', severity: 'warning', message, at: startOf(path) }];
}
