import type { Hidden } from '../compare/hidden.js';
import type { FieldOverride, ResourceDiff, ServiceDiff } from '../compare/types.js';
import type { FieldOrigin } from '../fields/origin.js';
import type { FieldUse } from '../fields/uses.js';
import type { Origin } from '../render/stack.js';
import type { Value, ValueMap } from '../render/values.js';
import type { When } from '../render/when.js';
import type { Finding } from '../rules/rule.js';
import type { FailOn } from '../settings/settings.js';
import type { Place } from '../yaml/places.js';
/** The result of any command. `schemas/report.schema.json` describes its JSON form. */
export interface Report {
    version: 1;
    findings: Finding[];
    /** The spec files that were checked. */
    specs: string[];
    resources?: ResourceDiff[];
    /** Each service whose fields change. */
    services?: ServiceDiff[];
    overriddenFields?: FieldOverride[];
    /** The specs of which a side could not be read far enough to compare them. */
    uncompared?: string[];
    hidden?: Hidden;
    /** Those that the change adds. */
    suppressions?: ({
        rule: string;
    } & Place)[];
    /** For the displays. Not part of the JSON. */
    view?: {
        names: string[];
    };
    renders?: Render[];
    matrices?: MatrixListing[];
    explanations?: Explanation[];
    /** From `explain`, where the path is that of a field. */
    fields?: FieldExplanation[];
}
export interface Render {
    resource: string;
    scope: Record<string, string>;
    values: ValueMap;
    /** Layers that apply in this scope and are missing from `values`. */
    unreadLayers?: number[];
    /** With `manifests`: the objects that Helm makes of the values, if it can. */
    manifests?: ValueMap[];
}
export interface MatrixListing {
    resource: string;
    dimensions: Record<string, string[]>;
    regions: Record<string, string[]>;
    count: number;
    /** Absent when there are too many to list. */
    scopes?: Record<string, string>[];
}
export interface Explanation {
    resource: string;
    path: string[];
    dimensions: Record<string, string[]>;
    regions: Record<string, string[]>;
    /** `clears`: the layer replaces a map above the path. */
    layers: {
        origin: Origin;
        scope: Record<string, string>;
        action: 'sets' | 'clears' | 'unread';
        value?: Value;
    }[];
    /** Without a value, the path is not set there. A merged map has no winner. */
    outcomes: {
        when: When;
        winner?: Origin;
        value?: Value;
    }[];
    /** A path that is set, when this one is not. */
    similar?: string;
}
export interface FieldExplanation {
    file: string;
    /** Absent for the Plan's own fields. */
    name?: string;
    path: string[];
    when: When;
    value: Value;
    origin: FieldOrigin;
    /** What a merge key or an env file would give it otherwise. */
    overrides: {
        value: Value;
        origin: FieldOrigin;
    }[];
    /** For a parameter or its default. */
    usedBy?: FieldUse[];
}
export interface Gate {
    failOn: FailOn;
    onlyNew: boolean;
}
/** The findings that count: all, or with `onlyNew` those that the base did not have. */
export declare function counted<T extends Finding>(findings: T[], { onlyNew }: Pick<Gate, 'onlyNew'>): T[];
export declare function fails({ findings }: Report, gate: Gate): boolean;
export declare function hasChanges({ resources }: Report): boolean;
/** The findings that say that an edit was not compared. */
export declare function gapsOf({ findings }: Report): Finding[];
export declare function hasFieldChanges({ services }: Report): boolean;
/** Whether more than wording changes in a service. */
export declare function isSubstantial({ status, groups }: ServiceDiff): boolean;
/** How many paths of a resource change, in one scope or another. */
export declare function changedValues({ groups }: Pick<ResourceDiff, 'groups'>): number;
/** The report with each of its places in the head passed through `move`. */
export declare function mapPlaces(report: Report, move: <T extends Place>(place: T) => T): Report;
/** Rebuilds a report from the inside out, passing each string and object through `change`. Helm values are left alone. */
export declare function mapReport(report: Report, change: (item: string | object, key: string) => unknown): Report;
