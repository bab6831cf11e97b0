import { escapeWorkflowCommands } from '../../util/safe-text.js';
import type { Reporter } from '../reporter.js';
import { toMarkdown } from './comment.js';

/** Code in Markdown has no invisible escape, so workflow commands are broken up only here, and not in a comment. */
export const reporter: Reporter = {
  format: (report, options) => toMarkdown(report, options).split('\n').map(escapeWorkflowCommands).join('\n'),
};
