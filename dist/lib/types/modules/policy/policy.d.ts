import type { Severities } from '../../rules/rule.js';
import type { FilterSettings, LoadRequest } from '../../spec/load/load.js';
import type { MatrixChoice } from '../../spec/scopes/matrix.js';
import type { Diagnostic, Place, Severity, Span } from '../../yaml/places.js';
export interface PolicyRequest extends LoadRequest {
    settings: FilterSettings & {
        policies: Policy[];
    };
    proposed?: FilterSettings & {
        policies: Policy[];
        rules?: Severities;
    };
    /**
     * Set when the settings come from the base. `unapplied` is an error in them that keeps a policy from being applied.
     */
    inherited?: {
        unapplied?: Diagnostic;
    };
}
export interface Policy {
    id: string;
    /** Globs of resource or service names. An empty list selects all. */
    resources: string[];
    /** The dimension values that the policy is limited to. `*` is any value. */
    scope: MatrixChoice[];
    assert: string;
    /** The location of `assert` in the settings file. */
    assertSpan: Span;
    message?: string;
    severity: Severity | 'off';
    at: Place;
}
/** The id of the rule that previews a policy which is not in force yet. */
export declare const POLICY_PREVIEW_ID = "policy-preview";
export declare function toPolicyRuleId({ id }: Pick<Policy, 'id'>): string;
export declare function isPolicyRule(rule: string): boolean;
/** Returns a string that is equal for two policies that report the same, wherever they are written. */
export declare function canonicalizePolicy({ id, resources, scope, assert, message, severity }: Policy): string;
export declare function readsBase({ assert }: Policy): boolean;
