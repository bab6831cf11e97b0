// Compiles the policies and finds what each applies to. Loaded only when there is one.

import { invalidSettings } from '../../rules/invalid-settings.js';
import { globMatcher } from '../../spec/load/globs.js';
import type { Loaded } from '../../spec/load/load.js';
import type { Pair, SpecPair } from '../../spec/load/pairs.js';
import { listsAllServices } from '../../spec/model/build.js';
import type { Spec, Version } from '../../spec/model/model.js';
import { code } from '../../util/words.js';
import { placeInScalar, type ReadProblem } from '../../yaml/places.js';
import { compile } from './cel/program.js';
import { Mistake } from './cel/syntax.js';
import { essenceOfPolicy, type Policy, type PolicyRequest } from './policy.js';
import type { CompiledPolicy } from './scopes.js';
import { readsValues, wholeService } from './subjects.js';
import { doubtsAbout } from './unmatched.js';

export interface Target extends Pair<Version> {
  head: Version;
  /** The spec has a base that could not be read, so it is not known whether this is new. */
  isBaseUnread: boolean;
}

export interface AimedPolicy extends CompiledPolicy {
  targets: Target[];
}

export interface LoadedPolicies {
  inForce: AimedPolicy[];
  /** Those that the change adds or edits, aimed at every spec. */
  proposed: AimedPolicy[];
  /** The base's are those that the change did not cause. */
  problems: Required<Pair<ReadProblem[]>>;
}

export async function loadPolicies(
  request: PolicyRequest,
  { pairs, loadAllPairs, listAllSpecs }: Loaded,
): Promise<LoadedPolicies> {
  const { settings, proposed, inherited } = request;
  const loaded: LoadedPolicies = { inForce: [], proposed: [], problems: { base: [], head: [] } };
  const known = new Set(settings.policies.map(essenceOfPolicy));
  const specsOf = (side: 'base' | 'head'): Spec[] => pairs.flatMap((pair) => pair[side] ?? []);

  // It fails no change that did not cause it, but a spec that it should have guarded gets no tick.
  const asInherited = (mistake: ReadProblem): ReadProblem[] =>
    pairs.length > 0 ? [{ ...mistake, severity: 'warning', fix: undefined }] : [];
  if (inherited?.unapplied && !proposed) {
    const message = `Not every policy is applied, since the settings have a mistake. ${inherited.unapplied.message}`;
    loaded.problems.head.push(...asInherited({ ...inherited.unapplied, message }));
  }

  /** Where the change edits the settings, it is their new form whose problems are told. */
  const add = async (policy: Policy, into: AimedPolicy[] | undefined, isTold: boolean): Promise<void> => {
    const isOlder = Boolean(inherited) && known.has(essenceOfPolicy(policy));
    const compiled = await compiledOrMistake(policy);
    if ('rule' in compiled) {
      if (isTold) loaded.problems.head.push(...(isOlder ? asInherited(compiled) : [compiled]));
      return;
    }
    const selects = globMatcher(policy.resources);
    const aimedAt = into === loaded.proposed ? await loadAllPairs() : pairs;
    into?.push({
      ...compiled,
      targets: aimedAt.flatMap((pair) => targetsIn(pair, compiled)).filter(({ head }) => selects(head.resource.name)),
    });
    if (!isTold || (pairs.length === 0 && inherited && !proposed)) return;
    const doubts = (specs: Spec[]): ReadProblem[] => doubtsAbout(compiled, specs, settings.matrix);
    if (doubts(specsOf('head')).length === 0) return;
    const rest = listAllSpecs().filter(({ file }) => !pairs.some(({ head }) => head?.file === file));
    loaded.problems.head.push(...doubts([...specsOf('head'), ...rest]));
    if (isOlder) loaded.problems.base.push(...doubts([...specsOf('base'), ...rest]));
  };

  const isOn = ({ severity }: Policy): boolean => severity !== 'off';
  for (const policy of settings.policies.filter(isOn)) await add(policy, loaded.inForce, !proposed);
  for (const policy of proposed?.policies.filter(isOn) ?? [])
    await add(policy, known.has(essenceOfPolicy(policy)) ? undefined : loaded.proposed, true);
  return loaded;
}

async function compiledOrMistake(policy: Policy): Promise<CompiledPolicy | ReadProblem> {
  try {
    return { ...policy, program: await compile(policy.assert) };
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return {
      rule: invalidSettings.id,
      message: `The policy ${code(policy.id)} does not compile, so it is not applied. ${error.message}`,
      at: placeInScalar(policy.written, policy.assert, error.offset),
    };
  }
}

function targetsIn({ base, head, services, resources }: SpecPair, policy: CompiledPolicy): Target[] {
  const wholes = (): Pair<Version>[] =>
    services.map((service) => ({
      base: base && service.base && wholeService(base, service.base),
      head: head && service.head && wholeService(head, service.head),
    }));
  return (readsValues(policy) ? resources : wholes()).flatMap((pair) =>
    pair.head
      ? { base: pair.base, head: pair.head, isBaseUnread: !pair.base && !!base && !listsAllServices(base) }
      : [],
  );
}
