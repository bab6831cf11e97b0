import type { Reporter } from '../reporter.js';
import { toMarkdown } from './comment.js';

export const reporter: Reporter = { format: toMarkdown };
