import type { ComparedSpec } from '../compare/specs.js';
import type { When } from '../render/when.js';
import type { Spec } from '../spec/model.js';
import type { ReadProblem, Severity } from '../spec/places.js';
import type { Finding } from './rule.js';
export type Severities = ReadonlyMap<string, Severity | 'off'>;
export type RuleProblem = ReadProblem & {
    when?: When;
};
export declare const checkSpec: (key: Spec) => RuleProblem[];
/** What only the comparison of a spec with its earlier self shows. */
export declare function checkChange(change: ComparedSpec): RuleProblem[];
/** Findings in the order of their places, each once, though several specs or aliases may lead to it. */
export declare function toFindings(problems: RuleProblem[], severities: Severities): Finding[];
