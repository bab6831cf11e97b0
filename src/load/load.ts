import { unique } from '../collections.js';
import type { Secrets } from '../secrets/known.js';
import { collectSecrets } from '../secrets/known.js';
import type { Access } from '../source/access.js';
import type { Spec } from '../spec/model.js';
import { loadRegexEngine } from '../spec/regex.js';
import { field } from '../yaml/nodes.js';
import type { ReadProblem } from '../yaml/places.js';
import { pairContents } from './pairing.js';
import type { SpecPair } from './pairs.js';
import { sidesOf } from './pairs.js';
import type { Sides } from './specs.js';
import { allSpecs, loadSpecs } from './specs.js';

export interface LoadRequest extends Sides {
  settings: { specs: string[]; charts: boolean; mask: string[][] };
  access: Access;
  /** Files and folders, from the root of the trees. Absent for everything. */
  paths?: string[];
  /** When given, only the specs that a change to these paths affects. */
  changed?: string[];
  /** Reads the files and folders that specs point to. Default: when there is a base. */
  withAttachments?: boolean;
  onProgress?: (message: string) => void;
}

export interface Loaded {
  pairs: SpecPair[];
  secrets: Secrets;
  problems: ReadProblem[];
}

/** The first step, and the only one that reads anything: specs, their files and their charts, each paired with its earlier self. */
export async function load(request: LoadRequest): Promise<Loaded> {
  const { settings, access, paths, changed, base } = request;
  const found = await loadSpecs(
    request,
    { paths, changed, globs: settings.specs },
    access,
    request.withAttachments ?? base !== undefined,
  );
  const specs = unique(found.pairs.flatMap(sidesOf));
  if (specs.some(hasRegex)) await loadRegexEngine();
  let pairs = found.pairs.map(pairContents);
  if (settings.charts) {
    const { withCharts } = await import('./charts/loader.js');
    pairs = await withCharts(pairs, request, async () => (base ? allSpecs(base) : []));
  }
  return { pairs, secrets: collectSecrets(specs, settings.mask), problems: found.problems };
}

function hasRegex({ services }: Spec): boolean {
  return services.some(({ declared }) => declared.some(({ node }) => field(node, 'regex')));
}
