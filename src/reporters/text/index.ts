import type { Reporter } from '../reporter.js';
import { toText } from './report.js';

export const reporter: Reporter = { format: toText };
