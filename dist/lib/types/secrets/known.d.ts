import type { Parameter, Spec } from '../spec/model.js';
import { type Node } from '../yaml/nodes.js';
import type { Stretch } from './stretches.js';
/** What is known to be secret in one run. */
export interface Secrets {
    /** Where a text holds a literal that some spec keeps under a secret's name. */
    within(text: string): Stretch[];
    /** Whether a line of a spec shows any such literal, however short or common. */
    isOnLine(line: string): boolean;
    /** The `name`s in the maps under a key. The `value` beside one is compared alone, and may be in another layer. */
    labelsUnder(key: string): string[];
    /** Patterns from the `mask` setting. */
    paths: string[][];
}
/** The keys that name the `value` beside them. */
export declare const PAIR_NAMES: string[];
/** The label of a Kubernetes Secret. */
export declare const SECRET_KIND = "kind=";
export declare function collectSecrets(specs: Spec[], paths: string[][]): Secrets;
export declare function isSecretParameter({ hidden, key, type, default: text, }: Pick<Parameter, 'hidden' | 'key' | 'type' | 'default'>): boolean;
/** A literal, and what `base64encode` makes of it. */
export declare function withEncoding(literal: string): string[];
/** The `value` of a map such as `{ name: DB_PASSWORD, value: … }`. */
export declare function pairedSecret(node: Node): Node | undefined;
