// Maps, lists and optionals are equal part by part. Unlike the library's, this finds a difference beside an unknown part.

import { isDeepStrictEqual } from 'node:util';
import { Optional } from '@marcbachmann/cel-js';
import { unique } from '../../../util/collections.js';

type Container = Map<unknown, unknown> | unknown[] | Optional | Record<string, unknown>;

export function isContainer(value: unknown): value is Container {
  return value instanceof Map || value instanceof Optional || Array.isArray(value) || value?.constructor === Object;
}

/** `each` runs the comparison of one part. */
export function equal(left: unknown, right: unknown, each: (test: () => boolean) => boolean): boolean {
  if (!isContainer(left) || !isContainer(right)) {
    const areNumbers = [left, right].every((side) => typeof side === 'number' || typeof side === 'bigint');
    return areNumbers
      ? (left as number) <= (right as number) && (left as number) >= (right as number)
      : isDeepStrictEqual(left, right);
  }
  const [a, b] = [partsOf(left), partsOf(right)];
  if (a.kind !== b.kind) return false;
  let undecided: unknown;
  for (const key of unique([...a.keys, ...b.keys])) {
    try {
      if (!each(() => a.has(key) === b.has(key) && equal(a.get(key), b.get(key), each))) return false;
    } catch (error) {
      undecided = error;
    }
  }
  if (undecided) throw undecided;
  return true;
}

function partsOf(container: Container): {
  kind: string;
  keys: unknown[];
  has(key: unknown): boolean;
  get(key: unknown): unknown;
} {
  if (container instanceof Optional)
    return { ...partsOf(container.hasValue() ? [container.value()] : []), kind: 'optional' };
  if (Array.isArray(container)) {
    const has = (index: number): boolean => index < container.length;
    return { kind: 'list', keys: [...container.keys()], has, get: (index: number) => container[index] };
  }
  const map = container instanceof Map ? container : new Map(Object.entries(container));
  return { kind: 'map', keys: [...map.keys()], has: (key) => map.has(key), get: (key) => map.get(key) };
}
