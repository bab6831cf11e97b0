import type { ReviewRequest } from '../review.js';
import { type FailOn } from '../settings/settings.js';
/** What every command takes. Each has a flag of the same name. */
export interface Options {
    /** Default: the process's working directory. */
    cwd?: string;
    /** Default: `.scopediff.yaml` at the root. */
    config?: string;
    /** Pins dimensions, as in `{ cloud: 'aws', 'var.tier': 'pro' }`. */
    scope?: Record<string, string>;
    /** Short for the same keys of `scope`. */
    cloud?: string;
    region?: string;
    /** Passes over the files that git does not track. */
    tracked?: boolean;
    /** YAML, as for the setting. */
    matrix?: string;
    failOn?: FailOn;
    onlyNew?: boolean;
    offline?: boolean;
    charts?: boolean;
    /** Renders each chart with the Helm on the `PATH`, or that in `SCOPEDIFF_HELM`. */
    manifests?: boolean;
    kubeVersion?: string;
    apiVersions?: string[];
    allowOrigins?: string[];
    strictOrigins?: boolean;
    /** This repository's names, as `OWNER/NAME`. */
    repo?: string[];
    /** Where the change lands. */
    branch?: string;
    /** Told of each download and rendering as it starts. */
    onProgress?: (message: string) => void;
}
export interface DiffOptions extends Options {
    paths?: string[];
    /** A commit or a directory. Default: the merge base with the default branch. */
    base?: string;
    /** A commit or a directory. Default: the work tree. */
    head?: string;
    /** Shows only the changes of this resource or service. */
    resource?: string;
}
/** A request, and the way from its root to where files are shown from. */
export interface Workspace {
    request: ReviewRequest;
    shownPath(path: string): string;
}
export declare function workingDirectory({ cwd }: Options): string;
/** One workspace for each root that the paths are in: a git work tree, the working directory, or the path's folder. */
export declare function openPaths(paths: string[], options: Options): Workspace[];
export declare function openSides(given: DiffOptions): Promise<Workspace>;
