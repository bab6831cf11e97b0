import type { ReviewRequest } from '../review.js';
import type { SettingsFile } from '../settings/read.js';
import type { FailOn } from '../settings/settings.js';
import type { Tree } from '../source/tree.js';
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
export declare function workingDirectory({ cwd }: Options): string;
/** The file that `config` names, or else that of a tree. */
export declare function settingsFor(head: Tree, options: Options): SettingsFile;
export declare function requestFor(head: Tree, paths: string[], clone: string | undefined, options: Options): ReviewRequest;
