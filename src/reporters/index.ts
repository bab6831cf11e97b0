import type { Reporter } from './reporter.js';

interface ReporterEntry {
  /** The value of `--format`, and the name of the format's folder. */
  id: string;
  load(): Promise<{ reporter: Reporter }>;
}

/** The registry of output formats, in the order that the help lists them. The first is the default. */
export const REPORTERS: ReporterEntry[] = [
  { id: 'text', load: () => import('./text/index.js') },
  { id: 'json', load: () => import('./json/index.js') },
  { id: 'markdown', load: () => import('./markdown/index.js') },
  { id: 'sarif', load: () => import('./sarif/index.js') },
  { id: 'html', load: () => import('./html/index.js') },
];

export async function loadReporter(id: string): Promise<Reporter> {
  const entry = REPORTERS.find((candidate) => candidate.id === id);
  if (!entry) throw new Error(`No reporter is registered as ${id}.`);
  return (await entry.load()).reporter;
}
