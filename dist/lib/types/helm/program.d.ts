import { type Document } from './documents.js';
import { type Job } from './job.js';
export type Outcome = {
    kind: 'rendered';
    documents: Document[];
}
/** Helm ran, and says why it will not render. */
 | {
    kind: 'refused';
    message: string;
}
/** Nothing is known about the values. */
 | {
    kind: 'broken';
    reason: string;
};
export interface Helm {
    /** Each job runs once, and once more for each `round` that is asked for. */
    render(job: Job, round?: number): Promise<Outcome>;
}
/** `named` comes from the environment or the workflow, and never from the repository. */
export declare function withHelm<T>(named: string | undefined, use: (helm: Helm) => Promise<T>): Promise<T>;
