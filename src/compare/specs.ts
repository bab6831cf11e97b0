import { type Pair, pairResources } from '../load/pairing.js';
import { listsAllServices } from '../spec/build.js';
import type { Spec } from '../spec/model.js';
import { type ComparedResource, type CompareOptions, compareResource } from './resource.js';

export interface ComparedSpec extends Pair<Spec> {
  resources: ComparedResource[];
}

export function compareSpecs({ base, head }: Pair<Spec>, options: CompareOptions): ComparedSpec {
  // A side that does not parse says nothing about its resources: they are neither removed nor added.
  const obstacle =
    (head && !listsAllServices(head) && 'the spec cannot be read until its error is fixed') ||
    (base && !listsAllServices(base) && 'the spec cannot be read in the base') ||
    undefined;
  const resources = pairResources(base, head).map((pair) =>
    compareResource(
      {
        base: base && pair.base && { spec: base, resource: pair.base },
        head: head && pair.head && { spec: head, resource: pair.head },
      },
      options,
      obstacle,
    ),
  );
  return { base, head, resources };
}
