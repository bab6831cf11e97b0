import type { TextFile, Tree } from '../source/tree.js';
import type { Place, Span } from '../yaml/places.js';
import { type Directive } from './directives.js';
export interface PendingInclude {
    at: Place;
    /** As written, from the root of the tree. */
    path: string;
    /** The files that a placeholder in the path may come to name. */
    candidates: string[];
    /** It may hold keys or services that the spec then only seems to lack. */
    hidesStructure: boolean;
    /** It stands among other keys or items, so nothing marks what it holds. */
    leavesNoTrace: boolean;
    /** Where its content will start in the text after includes. */
    offset: number;
    /** The column that none of its lines will be left of. */
    indent: number;
}
export declare function placeholderDirectiveOn(text: string, lineStart: number, lineEnd: number): Directive | undefined;
export declare function candidatesFor(path: string, tree: Tree): string[];
/**
 * What stays in the include's place. Where it is a whole value, that is its own `$file:path`, which reads as a
 * placeholder. Among other lines it is nothing, since text there would not parse.
 */
export declare function standInFor(file: TextFile, { path, lineStart, start }: Directive): {
    span?: [number, number];
    hidesStructure: boolean;
};
/**
 * Whether the content of an include may change how a span reads. It may if it goes inside the span, or goes above it
 * and no line between them closes the map, list or block of text that the content may have opened.
 */
export declare function mayChange(pending: PendingInclude[], { source, start, end }: Span): boolean;
