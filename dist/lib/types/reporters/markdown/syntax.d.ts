import type { Finding } from '../../rules/rule.js';
import type { Origin } from '../../spec/scopes/layer-trees.js';
import type { Place } from '../../yaml/places.js';
export interface Links {
    /** Returns the URL of a source line, if it has one. */
    place?(place: Place): string | undefined;
    rule?(id: string): string | undefined;
}
export declare const SEVERITY_ICONS: {
    error: string;
    warning: string;
    notice: string;
};
/** Sanitizes a sentence. Any text from a spec must already be between backticks, where GitHub does not interpret it. */
export declare function sanitizeProse(text: string): string;
export declare function formatMarkdownTable([header, ...rows]: string[][]): string;
/** Builds a code block whose fence is longer than any run of backticks inside it. */
export declare function formatCodeBlock(lines: string[], language: string): string;
export declare function formatDetails(summaryHtml: string, body: string): string;
export declare function formatPlaceLink(place: Place | Origin, links: Links, spec?: string): string;
export declare function formatRuleTag(id: string, links: Links): string;
export declare function formatFindingItem(finding: Finding, links: Links): string;
