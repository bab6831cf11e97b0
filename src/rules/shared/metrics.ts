import type { Spec } from '../../spec/model/model.js';
import { type Node, select } from '../../yaml/nodes.js';

export function findMetricsBlocks({ root }: Spec): Node[] {
  return ['features.*', 'x-customer-integrations', 'x-internal-integrations'].flatMap((path) =>
    select(root, `${path}.metrics`),
  );
}
