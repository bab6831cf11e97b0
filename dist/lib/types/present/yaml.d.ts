import { type Value, type ValueMap } from '../render/values.js';
/** YAML that Helm reads back as the same values. The `yaml` package quotes by other rules than Helm reads by. */
export declare function toYaml(values: ValueMap): string;
/** `key: value`, on as many lines as it takes. */
export declare function entryLines(key: string, value: Value): string[];
export declare function itemLines(value: Value): string[];
export declare function valueLines(value: Value): string[];
export declare function yamlText(text: string): string;
