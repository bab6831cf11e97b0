import { type Value, type ValueMap } from '../../spec/scopes/values.js';
/** Serializes values so that Helm reads them back unchanged. The `yaml` package's quoting rules differ from Helm's. */
export declare function toYaml(values: ValueMap): string;
/** Formats `key: value`, on as many lines as it needs. */
export declare function formatYamlEntry(key: string, value: Value): string[];
export declare function formatYamlItem(value: Value): string[];
export declare function formatYamlValue(value: Value): string[];
export declare function formatYamlString(text: string): string;
