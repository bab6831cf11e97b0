import { type Filler, type Template } from '../render/template.js';
import { type Value } from '../render/values.js';
/** Plain words and numbers that go into Helm for what only a deployment knows, and come out as its expression. */
export declare class StandIns {
    private readonly texts;
    private readonly byInput;
    private readonly labels;
    private taken?;
    /** `texts` are all that a number in the output may come from otherwise. */
    constructor(texts: () => string[]);
    /** A template's value. `isOpen` says that it has a stand-in, whose type may follow the chart's default. */
    fill(template: Template, fill: Filler, chartDefault?: Value): {
        value: Value;
        isOpen: boolean;
    };
    hasNumbers(): boolean;
    restore(value: Value): Value;
    restoreText(text: string): string;
    private take;
    private freeNumber;
}
