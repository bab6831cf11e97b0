import type { TextFile, Tree } from '../../source/tree.js';
import { type Place, type Span } from '../../yaml/places.js';
import { type IncludeDirective } from './directives.js';
export interface PendingInclude {
    at: Place;
    /** The path from the root of the tree, with its placeholders. */
    path: string;
    /** The files that the path may match once its placeholders are filled in. */
    candidates: string[];
    /** True if the content may supply keys or services that the spec appears to lack. */
    hidesStructure: boolean;
    /** True if the directive is among other keys or items, so that it is dropped without a placeholder. */
    isOmitted: boolean;
    /** The offset in the expanded text at which the content will start. */
    offset: number;
    /** The minimum indent of the content's lines. */
    indent: number;
}
export declare function findPlaceholderDirective(text: string, lineStart: number, lineEnd: number): IncludeDirective | undefined;
export declare function findIncludeCandidates(path: string, tree: Tree): string[];
/**
 * Chooses the text that replaces a pending include. An include that is a whole value keeps its `$file:path`, which
 * reads as a placeholder. One among other lines is dropped, since text there would not parse.
 */
export declare function chooseIncludePlaceholder(file: TextFile, { path, lineStart, start }: IncludeDirective): {
    span?: [number, number];
    hidesStructure: boolean;
};
/**
 * Checks whether a pending include may change how a span parses. It may if it is inside the span, or if it is above it
 * and no line in between closes a map, list or block scalar that its content could open.
 */
export declare function mayAffectSpan(pending: PendingInclude[], { source, start, end }: Span): boolean;
