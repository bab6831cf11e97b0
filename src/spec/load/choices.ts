import { type Node, scalarsOf } from '../../yaml/nodes.js';
import { placeOf, textOf } from '../../yaml/places.js';
import type { Choice } from '../scopes/matrix.js';

/** Reports a mistake in the settings. */
export type Complain = (node: Node, message: string) => void;

/** Reads one value of a dimension or a list of them. Each keeps its source text, so `1.10` stays `1.10`. */
export function choicesIn(node: Node): Pick<Choice, 'value' | 'at'>[] {
  return scalarsOf(node.kind === 'list' ? node.items : [node]).map((item) => ({
    value: item.plain ? textOf(item) : String(item.value),
    at: placeOf(item),
  }));
}
