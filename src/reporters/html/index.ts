import type { Reporter } from '../reporter.js';
import { toHtml } from './page.js';

export const reporter: Reporter = { needsAllValues: true, format: toHtml };
