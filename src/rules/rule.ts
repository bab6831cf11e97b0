import type { ComparedSpec } from '../diff/diff.js';
import type { Resource, Spec } from '../spec/model/model.js';
import type { When } from '../spec/scopes/when.js';
import { code } from '../util/words.js';
import type { Edit, Place, Problem, ReadProblem, Severity } from '../yaml/places.js';
import { placeOf } from '../yaml/places.js';
import type { Example } from './example.js';

export interface Rule {
  id: string;
  /** The default. A case with weaker or firmer evidence can carry another. */
  severity: Severity;
  summary: string;
  reason: string;
  /** Not in the bundles, so only the tests and the docs may read it. */
  example: Example;
  /** It reports a change that can break deployments that already run. */
  breaking?: true;
  /** Runs on each spec. Absent, with `compare`, for a rule whose problems another stage raises. */
  check?(spec: Spec): Iterable<Problem>;
  /** Runs on each spec that the base has too. */
  compare?(change: Comparison): Iterable<Omit<RuleProblem, 'rule'>>;
}

export interface Comparison extends ComparedSpec {
  base: Spec;
}

export type Severities = ReadonlyMap<string, Severity | 'off'>;

export interface RuleProblem extends ReadProblem {
  /** For one that holds in some scopes: those, and what is wrong there, in words that name no scope. */
  scoped?: { when: When; claim: string };
  /** Set by a comparison with the base's problems. */
  new?: boolean;
}

export interface Finding extends Place {
  rule: string;
  severity: Severity;
  message: string;
  /** From a comparison: the base did not have it. */
  new?: boolean;
  breaking?: true;
  related?: Place;
  fix?: Edit;
  /** The scopes in which it holds, where that is not all of them. */
  when?: When;
}

/** The problems that reading the spec raised under a rule's id. */
export function raisedWhileReading(id: string): (spec: Spec) => Problem[] {
  return (spec) => spec.problems.filter(({ rule }) => rule === id);
}

/** A rule that only passes on what reading raised. */
export function readingRule(rule: Rule): Rule {
  return { ...rule, check: raisedWhileReading(rule.id) };
}

/** Carries its own rule id, whichever rule ran into the limit. */
export function limitProblem({ name, chart }: Resource, reason: string): Problem & { rule: string } {
  return { rule: 'limit-exceeded', message: `${code(name)} was not worked through: ${reason}.`, at: placeOf(chart) };
}
