import type { Gap } from '../spec/load/gaps.js';
import { code, formatCodeList } from '../util/words.js';
import type { Rule } from './rule.js';

export const notCompared: Rule = {
  id: 'not-compared',
  severity: 'warning',
  summary: 'An edit reaches a spec where it cannot be compared.',
  reason:
    'It is in a later YAML document, in a submodule that cannot be read, or in a file that the spec reads at another branch.',
  *checkRun({ loaded }) {
    for (const gap of loaded.gaps) {
      yield { message: describeGap(gap), at: gap.at };
      // A file that will not parse once it reaches its branch breaks nothing yet.
      if (gap.kind === 'other-branch')
        for (const diagnostic of gap.diagnostics) yield { ...diagnostic, severity: 'warning' };
    }
  },
};

const AT_BUILD_TIME = 'What it brings in is known only at build time, and is not compared.';

function describeGap(gap: Gap): string {
  switch (gap.kind) {
    case 'later-document':
      return 'This change edits a later YAML document of the file, and only the first is compared. Move what matters into the first.';
    case 'include-added-or-removed':
      return `The include of ${code(gap.path)} comes or goes. ${AT_BUILD_TIME}`;
    case 'include-candidates':
      return `This include may name ${formatCodeList(gap.files, 'or', 5)}, which changed. ${AT_BUILD_TIME}`;
    case 'submodule':
      return `The submodule ${code(gap.path)} moves, and this spec reads from it, but it could not be read on both sides.`;
    case 'other-branch':
      return `${code(gap.spec)} reads ${code(gap.path)} at ${code(gap.revision)}, which is not where this change lands. The edit takes effect once it gets there, and is not compared.`;
  }
}
