import type { LoadedPolicies } from '../../modules/policy/compile.js';
import type { Policy } from '../../modules/policy/policy.js';
import type { Census, Narrowers } from '../../rules/unmatched-setting.js';
import type { Access } from '../../source/access.js';
import { once, unique } from '../../util/collections.js';
import { field } from '../../yaml/nodes.js';
import type { ReadProblem } from '../../yaml/places.js';
import { unselectedReaders } from '../model/discover.js';
import type { Spec } from '../model/model.js';
import { loadRegexEngine } from '../model/regex.js';
import type { Scope } from '../scopes/scopes.js';
import type { Secrets } from '../secrets/known.js';
import { collectSecrets } from '../secrets/known.js';
import { pairContents } from './pairing.js';
import type { SpecPair } from './pairs.js';
import { sidesOf } from './pairs.js';
import type { Sides } from './specs.js';
import { allSpecs, loadSpecs } from './specs.js';
import { withSubmodules } from './submodules.js';

export interface LoadRequest extends Sides {
  settings: Narrowers & { charts: boolean; mask: string[][]; policies: Policy[] };
  /** The settings are the base's, so the change did not cause what is wrong with them. */
  inherited?: { unapplied?: ReadProblem };
  /** Settings that the change proposes. They are checked, and not applied. */
  proposed?: Narrowers & { policies: Policy[] };
  pins?: Scope;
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
  policies?: LoadedPolicies;
  /** Where only some specs are looked at: how many the head has, and how many of those `specs` selects. */
  census?: Census;
  /** Whether a spec that was not selected may read a file of the head. */
  isReadByOthers(file: string): boolean;
}

/** The first step, and the only one that reads anything: specs, their files and their charts, each paired with its earlier self. */
export async function load(request: LoadRequest): Promise<Loaded> {
  const { settings, access, base } = request;
  const specsOf = (changed: string[] | undefined, withAttachments: boolean) =>
    withSubmodules(request, (sides) =>
      loadSpecs(sides, { ...request, changed, globs: settings.specs }, access, withAttachments),
    );
  const found = await specsOf(request.changed, request.withAttachments ?? base !== undefined);
  const specs = unique(found.pairs.flatMap(sidesOf));
  if (specs.some(hasRegex)) await loadRegexEngine();
  let pairs = found.pairs.map(pairContents);
  if (settings.charts) {
    const { withCharts } = await import('../../modules/helm/fetch/loader.js');
    pairs = await withCharts(pairs, request, async () => (base ? allSpecs(base) : []));
  }
  const isNarrowed =
    request.changed || request.proposed || request.pins?.size || settings.matrix || settings.specs.length > 0;
  const narrowing = isNarrowed
    ? await (await import('../../rules/unmatched-setting.js')).checkNarrowing(request, specs)
    : undefined;
  const problems = [...found.problems, ...(narrowing?.problems ?? [])];
  const everyPair = once(async () => (await specsOf(undefined, false)).pairs.map(pairContents));
  const policies =
    request.inherited?.unapplied || [settings, request.proposed].some((one) => one?.policies.length)
      ? await (await import('../../modules/policy/compile.js')).loadPolicies(request, pairs, everyPair)
      : undefined;
  const previewed = policies?.proposed.length ? (await everyPair()).flatMap(sidesOf) : [];
  return {
    pairs,
    secrets: collectSecrets(unique([...specs, ...previewed]), settings.mask),
    problems,
    policies,
    census: narrowing?.census,
    isReadByOthers: unselectedReaders(request.head, specs),
  };
}

function hasRegex({ services }: Spec): boolean {
  return services.some(({ declared }) => declared.some(({ node }) => field(node, 'regex')));
}
