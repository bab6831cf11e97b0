import type { Gap } from '../spec/load/gaps.js';
import { code, formatCodeList } from '../util/words.js';
import type { Rule } from './rule.js';

export const notCompared: Rule = {
  id: 'not-compared',
  severity: 'warning',
  summary: 'An edit reaches a spec where it cannot be compared.',
  reason:
    'Every changed file that a spec may read must be compared, or be known to have no effect. Examples are a later YAML document, a submodule that cannot be read, a path with a placeholder, and a file that the spec reads at another branch.',
  *checkRun({ loaded }) {
    for (const gap of loaded.gaps) {
      const message = describeGap(gap);
      if (message) yield { message, at: gap.at };
      // A file that will not parse once it reaches its branch breaks nothing yet.
      if (gap.kind === 'other-branch')
        for (const diagnostic of gap.diagnostics) yield { ...diagnostic, severity: 'warning' };
    }
  },
};

const AT_BUILD_TIME = 'What it brings in is known only at build time, and is not compared.';

function describeGap(gap: Gap): string | undefined {
  switch (gap.kind) {
    case 'later-document':
      return 'This change edits a later YAML document of the file, and only the first is compared. Move what matters into the first.';
    case 'include-added-or-removed':
      return `The include of ${code(gap.path)} comes or goes. ${AT_BUILD_TIME}`;
    case 'include-candidates':
      return `This include may name ${formatCodeList(gap.files, 'or', 5)}, which changed. ${AT_BUILD_TIME}`;
    case 'submodule':
      return `The submodule ${code(gap.path)} moves, and this spec reads from it, but it could not be read on both sides.`;
    case 'unaccounted':
      return `This spec may read ${formatCodeList(gap.files, 'and', 5)}, and the diff does not show the edit there. Review it yourself.`;
    case 'old-revision-missing':
      return `The spec moves away from ${code(gap.revision)}, which was not found, so what changed since then is not compared. ${gap.files.length > 0 ? `Only this change's own edit to ${formatCodeList(gap.files, 'and', 3)} is shown. ` : ''}Fetch that revision.`;
    case 'pinned':
    case 'new-revision-missing':
      return undefined;
    case 'other-branch':
      return `${code(gap.spec)} reads ${code(gap.path)} at ${code(gap.revision)}, which is not where this change lands. The edit takes effect once it gets there, and is not compared.`;
  }
}
