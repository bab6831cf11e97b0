import type { ReviewRequest } from '../review.js';
import type { DiffOptions, Options } from './options.js';
/** A request, and the way from its root to where files are shown from. */
export interface Workspace {
    request: ReviewRequest;
    shownPath(path: string): string;
}
/** One workspace for each root that the paths are in: a git work tree, the working directory, or the path's folder. */
export declare function openPaths(paths: string[], options: Options): Workspace[];
export declare function openSides(given: DiffOptions): Promise<Workspace>;
