// What can be told of an expression from its tree.

import type { ASTNode } from '@marcbachmann/cel-js';
import { CLOUD, canonicalDimension, REGION } from '../../../spec/model/dimensions.js';
import { code } from '../../../util/words.js';
import type { DimensionUse } from '../policy.js';

/** A mistake in an expression, at an offset into it. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const FIELD_ACCESS = ['.', '.?', '[]', '[?]'];

export function* nodesOf(node: ASTNode, parent?: ASTNode): Generator<[node: ASTNode, parent?: ASTNode]> {
  yield [node, parent];
  for (const part of node.op === 'value' ? [] : [node.args].flat(3))
    if (typeof part === 'object') yield* nodesOf(part, node);
}

export function literalText(node: ASTNode | undefined): string | undefined {
  return node?.op === 'value' && typeof node.args === 'string' ? node.args : undefined;
}

/**
 * Where an expression can be proved in parts: each `&&` and each range of an `all` that must hold for the whole to hold.
 * Thirty conditions then cost thirty proofs and not their product, and each failure has its own line.
 */
export function splitsOf(node: ASTNode, wanted = true): { conjunctions: ASTNode[]; ranges: ASTNode[] } {
  const within = (parts: ASTNode[], conjunctions: ASTNode[] = [], ranges: ASTNode[] = []) => {
    const inner = parts.map((part) => splitsOf(part, wanted));
    return {
      conjunctions: [...conjunctions, ...inner.flatMap((one) => one.conjunctions)],
      ranges: [...ranges, ...inner.flatMap((one) => one.ranges)],
    };
  };
  if (node.op === '!_') return splitsOf(node.args, !wanted);
  // The left of an alternative is a guard. To split it too would multiply the parts.
  if (node.op === '&&' || node.op === '||')
    return (node.op === '&&') === wanted ? within(node.args, [node]) : within([node.args[1]]);
  if (node.op === '?:') return within(node.args.slice(1));
  if (node.op !== 'rcall') return within([]);
  const [name, receiver, args] = node.args;
  if (name === (wanted ? 'all' : 'exists')) return within(args.slice(1), [], [receiver]);
  return within(name === 'bind' ? args.slice(2) : []);
}

/** A parameter may go without its `var.`. */
export function dimensionNamed(key: string): string {
  const name = canonicalDimension(key);
  return name === CLOUD || name === REGION || name.includes('.') ? name : `var.${name}`;
}

export function dimensionsReadBy(root: ASTNode): Map<string, DimensionUse> {
  const uses = new Map<string, DimensionUse>();
  for (const [node, parent] of nodesOf(root)) {
    const key = keyOfScope(node);
    if (key === undefined) continue;
    const next = parent?.op === '.' ? parent.args[1] : 'NAME';
    if (key === 'var' || key === 'sys') throw new Mistake(`Write ${code(`scope["${key}.${next}"]`)}.`, node.start);
    const others = comparedWith(node, parent);
    const odd = others?.find((other) => other.op === 'value' && literalText(other) === undefined);
    if (odd) throw new Mistake(`The values of \`scope\` are text. Write ${code(`"${odd.args}"`)}.`, odd.start);
    const literals = others?.flatMap((other) => literalText(other) ?? []) ?? [];
    const earlier = uses.get(dimensionNamed(key)) ?? { literals: [], isExact: true };
    uses.set(dimensionNamed(key), {
      literals: [...earlier.literals, ...literals],
      isExact: earlier.isExact && literals.length === others?.length,
    });
  }
  return uses;
}

function keyOfScope(node: ASTNode): string | undefined {
  if (!FIELD_ACCESS.includes(node.op)) return undefined;
  const [of, key] = node.args as [ASTNode, ASTNode | string];
  if (of.op !== 'id' || of.args !== 'scope') return undefined;
  return typeof key === 'string' ? key : literalText(key);
}

function comparedWith(node: ASTNode, parent: ASTNode | undefined): ASTNode[] | undefined {
  if (parent?.op === '==' || parent?.op === '!=') return parent.args.filter((side) => side !== node);
  return parent?.op === 'in' && parent.args[1].op === 'list' ? parent.args[1].args : undefined;
}
