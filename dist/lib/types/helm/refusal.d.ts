import type { Chart } from '../chart/chart.js';
import type { Given } from './job.js';
export interface Refusal {
    reason: string;
    /** The chart says so on purpose, and has not stumbled over a value. */
    isDeliberate: boolean;
    /** As in `app/templates/service.yaml:12`. */
    template?: string;
    /** The template's lines that led to it. */
    context: string;
    /** Where the values of that template's chart are. */
    prefix: string[];
}
export declare function readRefusal(message: string, chart: Chart): Refusal;
/** The values that a refusal most clearly speaks of. `isFirm` says that it names them by their whole path. */
export declare function suspectsOf({ reason, context, prefix }: Refusal, given: Given[]): {
    suspects: Given[];
    isFirm: boolean;
};
