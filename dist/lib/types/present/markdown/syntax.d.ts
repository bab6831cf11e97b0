import type { Origin } from '../../render/stack.js';
import type { Finding } from '../../rules/rule.js';
import type { Place } from '../../yaml/places.js';
export interface Links {
    /** The address of a line, if it has one. */
    place?(place: Place): string | undefined;
    rule?(id: string): string | undefined;
}
export declare const ICONS: {
    error: string;
    warning: string;
    notice: string;
};
/** Text in which all that came from a spec is already between backticks, where GitHub leaves it alone. */
export declare function prose(text: string): string;
/** The same, for inside a `<summary>`, where Markdown is not read. */
export declare function proseAsHtml(text: string): string;
export declare function markdownTable([head, ...rows]: string[][]): string;
/** A code block that nothing in it can close. */
export declare function fenced(lines: string[], language: string): string;
export declare function folded(summaryHtml: string, body: string): string;
export declare function placeLink(place: Place | Origin, links: Links, spec?: string): string;
export declare function ruleTag(id: string, links: Links): string;
export declare function findingItem(finding: Finding, links: Links): string;
