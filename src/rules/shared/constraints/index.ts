import type { Spec } from '../../../spec/model/model.js';
import { memoize } from '../../../util/collections.js';
import type { ReadProblem } from '../../../yaml/places.js';
import { composeModel } from './compose-model.js';
import { hooks } from './hooks.js';
import { capabilities, gpus, storage } from './infrastructure.js';
import { installer, switches } from './installer.js';
import { accounts, billing, parameterTypes } from './plans.js';
import { charts, operators, terraform } from './sources.js';

const EVERY_SPEC = [accounts, billing, parameterTypes, hooks, capabilities, gpus, storage];
const BY_KIND = {
  compose: [composeModel],
  plan: [charts, operators, terraform, switches],
  onprem: [charts, operators, terraform, switches, installer],
};

/** Each under the id of the rule that reports it. */
export const breachesOf = memoize((spec: Spec): ReadProblem[] =>
  spec.root ? [...EVERY_SPEC, ...BY_KIND[spec.kind]].flatMap((constraint) => [...constraint(spec)]) : [],
);
