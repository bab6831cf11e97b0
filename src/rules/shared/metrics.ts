import type { Spec } from '../../spec/model/model.js';
import { type Node, selectNodes } from '../../yaml/nodes.js';

export function findMetricsBlocks({ root }: Spec): Node[] {
  return ['features.*', 'x-customer-integrations', 'x-internal-integrations'].flatMap((path) =>
    selectNodes(root, `${path}.metrics`),
  );
}
