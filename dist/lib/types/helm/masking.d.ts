import type { Chart } from '../chart/chart.js';
import { type ValueMap } from '../render/values.js';
import { type Secrets } from '../secrets/known.js';
import type { Release } from './job.js';
/** What to hide in the objects of one scope. */
export interface Veil {
    secrets: Secrets;
    /** Every value: the chart or a layer is confidential. */
    isTotal: boolean;
    /** Each value that changes: nothing but secrets was edited, so whatever they became is theirs. */
    coversChanges: boolean;
}
/** The texts that some values keep secret. `fed` are the defaults of secret parameters that fill them. */
export declare function secretsIn(values: ValueMap, chart: Chart, secrets: Secrets, fed: string[]): string[];
/** The run's secrets, and also some texts in each form that templates commonly give them. */
export declare function withTexts(secrets: Secrets, texts: string[]): Secrets;
/** An object with its secrets replaced. `other` is its form on the other side. */
export declare function maskObject(body: ValueMap, other: ValueMap | undefined, veil: Veil, placeholder: (hidden: string) => string): ValueMap;
/** Helm quotes the piece of a value at which it stumbles, so each word of a secret is hidden, unless the chart has it too. */
export declare function maskReason(reason: string, { job, given }: Release, secrets: Secrets): string;
