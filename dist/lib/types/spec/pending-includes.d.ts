import type { TextFile, Tree } from '../source/tree.js';
import type { Place } from '../yaml/places.js';
import { type Directive } from './directives.js';
export interface PendingInclude {
    at: Place;
    /** As written, from the root of the tree. */
    path: string;
    /** The files that a placeholder in the path may come to name. */
    candidates: string[];
    /** It may hold keys or services that the spec then only seems to lack. */
    hidesStructure: boolean;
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
