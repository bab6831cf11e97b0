import { type Decoded } from './decode.js';
export interface TextFile extends Decoded {
    /** From the tree's root, with `/`. */
    path: string;
}
export interface Unreadable {
    why: 'missing' | 'outside' | 'too-large' | 'encoding' | 'unreadable';
    /** Completes a sentence that starts with the file's name. */
    cause: string;
    line?: number;
    /** Some of the text, where there is any. */
    guess?: string;
    /** The submodule that it is in, which was not read. */
    submodule?: Submodule;
    /** All of a file that is too large, only to tell whether it changed. */
    whole?(): Uint8Array;
}
export interface Submodule {
    path: string;
    commit: string;
}
/** One side of a comparison: a directory or a commit. Paths run from its root and never leave it. */
export interface Tree {
    list(): string[];
    bytes(path: string): Uint8Array | Unreadable;
    read(path: string): TextFile | Unreadable;
    /** Says that these files are about to be read, so that they can be fetched together. */
    preload?(paths: string[]): void;
}
export declare const MISSING: Unreadable;
export declare const FOLDER: Unreadable;
export declare const OUTSIDE: Unreadable;
export declare function tooLarge(start?: Uint8Array, whole?: () => Uint8Array): Unreadable;
export declare function isUnreadable(result: object): result is Unreadable;
/** The cleaned path, unless it leaves the root or enters `.git`. */
export declare function confine(path: string): string | undefined;
export declare function isUnder(path: string, folder: string): boolean;
/** Whether a change to some paths reaches another. A submodule that moves is one path, with all below it. */
export declare function reachedBy(changed: string[]): (path: string) => boolean;
/** A tree that reads its files in another way. */
export declare function withBytes(tree: Tree, bytes: Tree['bytes']): Tree;
/** Builds a tree's `read` from its `bytes`, so that text is decoded in one place, and once. */
export declare function textReader(bytes: Tree['bytes']): Tree['read'];
export declare function toText(path: string, content: Uint8Array | Unreadable): TextFile | Unreadable;
/** A tree over text that is already in memory. */
export declare function memoryTree(files: Record<string, string | Uint8Array>): Tree;
export declare function exists(tree: Tree, path: string): boolean;
export declare function sameContent(a: Tree, b: Tree, path: string): boolean;
