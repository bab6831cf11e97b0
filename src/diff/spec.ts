import type { SpecPair } from '../spec/load/pairs.js';
import { hasCompleteServiceList } from '../spec/model/build.js';
import { type ComparedFields, compareFields, type FieldOptions } from './fields.js';
import { type ComparedResource, type CompareOptions, compareResource } from './resource.js';

export interface ComparedSpec extends SpecPair {
  resources: ComparedResource[];
  /** Absent when a side does not parse. */
  fields?: ComparedFields;
}

/** Compares the Helm values and the other fields of a spec with those of its base. */
export function compareSpec(pair: SpecPair, options: CompareOptions & FieldOptions): ComparedSpec {
  const unreadable = explainUnreadable(pair);
  return {
    ...pair,
    resources: pair.resources.map((resource) => compareResource(resource, options, unreadable)),
    fields: unreadable ? undefined : compareFields(pair, options),
  };
}

/** A side that does not parse says nothing about its resources, so they count as neither removed nor added. */
function explainUnreadable({ base, head }: SpecPair): string | undefined {
  if (head && !hasCompleteServiceList(head)) return 'the spec cannot be read until its error is fixed';
  return base && !hasCompleteServiceList(base) ? 'the spec cannot be read in the base' : undefined;
}
