import { type Outcome } from './commands.js';
import type { Options } from './options.js';
export interface InspectOptions extends Options {
    resource?: string;
    /** Every scope, where otherwise a parameter that is not pinned takes its default. */
    all?: boolean;
}
export declare function runRender(file: string, options: InspectOptions): Promise<Outcome>;
export declare function runScopes(file: string, options: InspectOptions): Promise<Outcome>;
export declare function runExplain(file: string, valuePath: string, options: InspectOptions): Promise<Outcome>;
