import { type Node, scalarsOf } from '../../yaml/nodes.js';
import { placeOf, textOf } from '../../yaml/places.js';
import type { Choice } from '../scopes/matrix.js';

/** Reports a mistake in the settings. */
export type Complain = (node: Node, message: string) => void;

/** One value of a dimension or a list of them, each as it is written. */
export function choicesIn(node: Node): Pick<Choice, 'value' | 'at'>[] {
  return scalarsOf(node.kind === 'list' ? node.items : [node]).map((item) => ({
    value: item.plain ? textOf(item) : String(item.value),
    at: placeOf(item),
  }));
}
