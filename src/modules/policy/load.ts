import type { Loaded } from '../../spec/load/load.js';
import { listSides } from '../../spec/load/pairs.js';
import { memoize } from '../../util/collections.js';
import type { Analysis, InspectContext } from '../module.js';
import { loadPolicies } from './compile.js';
import { evaluatePolicies } from './evaluate.js';
import type { PolicyRequest } from './policy.js';
import type { PolicyTarget } from './target.js';

/** Compiles the policies, and finds the resources that each applies to. */
export async function load(request: PolicyRequest, loaded: Loaded): Promise<Analysis<PolicyTarget>> {
  const { settings, pins = new Map() } = request;
  const policies = await loadPolicies(request, loaded);
  const evaluate = memoize((context: InspectContext) =>
    evaluatePolicies(policies, { matrix: settings.matrix, pins }, context, request.proposed?.rules),
  );
  return {
    otherSpecs: policies.proposed.length > 0 ? (await loaded.loadAllPairs()).flatMap(listSides) : [],
    inspect: (side, context) => evaluate(context)[side],
  };
}
