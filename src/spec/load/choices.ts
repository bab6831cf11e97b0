import { filterScalars, type Node } from '../../yaml/nodes.js';
import { getSpanText, toPlace } from '../../yaml/places.js';
import type { MatrixChoice } from '../scopes/matrix.js';

/** Reports a mistake in the settings. */
export type ReportMistake = (node: Node, message: string) => void;

/** Reads one value of a dimension or a list of them. Each keeps its source text, so `1.10` stays `1.10`. */
export function readChoices(node: Node): Pick<MatrixChoice, 'value' | 'at'>[] {
  return filterScalars(node.kind === 'list' ? node.items : [node]).map((item) => ({
    value: item.plain ? getSpanText(item) : String(item.value),
    at: toPlace(item),
  }));
}
