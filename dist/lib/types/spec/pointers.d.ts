import type { TextFile } from '../source/tree.js';
import type { Node } from '../yaml/nodes.js';
import type { SpecDocument, ValuesFileRequest } from './model.js';
export interface Pointer {
    /** The map in which the content counts as one more field. */
    holder: Node;
    kind: 'config' | 'secret' | 'folder';
    /** From the repository's root, the likeliest first. */
    places: string[];
    /** Set when the platform fetches it with git, so that it is ours only if this names our repository and branch. */
    request?: ValuesFileRequest;
}
export interface AttachedFile {
    path: string;
    digest: string;
    /** Absent where only its change is told. */
    text?: TextFile;
}
/** What a pointer leads to on one side. A folder's files are named from that folder. */
export type Attachment = {
    holder: Node;
} & ({
    kind: 'config' | 'secret';
    file: AttachedFile;
} | {
    kind: 'folder';
    files: Map<string, AttachedFile>;
});
/** The keys by which a spec may point to a file. Quicker than parsing it. */
export declare const POINTER_KEY: RegExp;
export declare function pointersOf(spec: SpecDocument): Pointer[];
