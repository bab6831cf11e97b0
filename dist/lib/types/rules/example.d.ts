/** Shown in `docs/rules.md`, and run by the tests. */
export interface Example {
    /** A piece of a spec. Its `-` lines are the mistake, and its `+` lines the mend. */
    diff: string;
    /** Where that piece goes. `scripts/run-example.js` has the text around it. */
    in: 'file' | 'plan top' | 'service' | 'parameter' | 'helm' | 'chart' | 'manifests' | 'values' | 'compose top' | 'compose service' | 'settings' | 'proposed settings';
    /** The `-` lines are the base of a pull request instead, and the `+` lines its head. */
    change?: true;
    files?: Record<string, string | Uint8Array>;
    /** What the command line names. */
    paths?: string[];
    /** Words to show in place of `diff`. */
    shown?: string;
}
export declare const CLOUD_KEY = "\"{{ $sys.deploymentCell.cloudProviderName }}\"";
export declare const THIS_REPOSITORY = "         repositoryUrl: https://github.com/acme/app.git";
export declare function chartFiles(folder: string, values: string, schema?: object): Record<string, string>;
export declare function valuesFileLayer(path: string, repository: string, reference?: string): string;
