// Finds the paths that an expression may read, from its syntax alone.

import type { ASTNode } from '@marcbachmann/cel-js';
import { parsePath } from '../../../spec/scopes/values.js';
import { FIELD_ACCESS, getStringLiteral, listOperands } from './syntax.js';

/** A path below a variable, in the form that `find` takes: `*` is one step, and `**` any number. */
export interface PathPattern {
  variable: string;
  steps: string[];
}

export interface PathUses {
  /** Covers everything that the result can depend on. */
  read: PathPattern[];
  /** The paths that may be absent without an error, as in `has`, `.?` and `find`, each with its offset in the source. */
  optional: (PathPattern & { offset: number })[];
}

/** What a node may evaluate to: the value at a path, or with `isList` a list of such values. */
interface Reference extends PathPattern {
  isList?: boolean;
  isOptional?: boolean;
}

type Bindings = Map<string, Reference[]>;

/** Nested bindings can double the references of a node at each level. Any past this number count as read whole. */
const MAX_REFERENCES = 50;

export function findPathUses(root: ASTNode, variables: readonly string[]): PathUses {
  const uses: PathUses = { read: [], optional: [] };

  const readWhole = (references: Reference[]): Reference[] => {
    uses.read.push(...references.map(({ variable, steps }) => ({ variable, steps: [...steps, '**'] })));
    return [];
  };

  const descend = (from: Reference[], steps: string[], node: ASTNode, isOptional: boolean): Reference[] =>
    from.map((parent) => {
      const child = {
        variable: parent.variable,
        steps: parent.isList ? parent.steps : [...parent.steps, ...steps],
        isOptional: isOptional || parent.isOptional,
      };
      if (child.isOptional) uses.optional.push({ ...child, offset: node.start });
      return child;
    });

  const visitAccess = (node: ASTNode, bindings: Bindings, isOptional: boolean): Reference[] => {
    const [operand, key] = node.args as [ASTNode, ASTNode | string];
    if (typeof key !== 'string') readWhole(visit(key, bindings));
    const step = typeof key === 'string' ? key : key.op === 'value' ? String(key.args) : '*';
    return descend(visit(operand, bindings), [step], node, isOptional);
  };

  const visitMethod = (node: ASTNode, bindings: Bindings): Reference[] => {
    const [name, receiver, args] = node.args as [string, ASTNode, ASTNode[]];
    const [first, ...rest] = args;
    const visitRest = (bound: Reference[]): Reference[][] =>
      rest.slice(name === 'bind' ? 1 : 0).map((arg) => visit(arg, new Map(bindings).set(first?.args as string, bound)));
    if (name === 'bind') return visitRest(visit(rest[0] as ASTNode, bindings)).flat();
    const target = visit(receiver, bindings);
    if (/^(all|exists|exists_one|filter|map)$/.test(name)) {
      const items = descend(target, ['*'], node, false).map((item) => ({ ...item, isOptional: false }));
      uses.read.push(...items);
      readWhole(visitRest(items).flat());
      return name === 'filter' ? target : [];
    }
    const others = args.flatMap((arg) => visit(arg, bindings));
    if (/^(or|orValue|value)$/.test(name))
      return [...target, ...others].map((reference) => ({ ...reference, isOptional: name === 'or' }));
    const pattern = name === 'find' && parsePath(getStringLiteral(first) ?? '');
    if (!pattern) return readWhole([...target, ...others]);
    // The receiver may be a string, of which `find` takes a regular expression.
    uses.read.push(...target);
    return descend(target, pattern, first as ASTNode, true).map((found) => ({ ...found, isList: true }));
  };

  const visitNode = (node: ASTNode, bindings: Bindings): Reference[] => {
    if (node.op === 'id') return bindings.get(node.args) ?? [];
    if (FIELD_ACCESS.includes(node.op)) return visitAccess(node, bindings, node.op.includes('?'));
    if (node.op === 'rcall') return visitMethod(node, bindings);
    const operands = listOperands(node);
    const [first, second] = operands as [ASTNode, ASTNode];
    if (node.op === 'call' && node.args[0] === 'has') {
      uses.read.push(...visitAccess(first, bindings, true));
      return [];
    }
    const [head = [], ...tail] = operands.map((operand) => visit(operand, bindings));
    if (node.op === '?:') return [...readWhole(head), ...tail.flat()];
    const key = node.op === 'in' && second.op !== 'list' ? getStringLiteral(first) : undefined;
    if (key === undefined) return readWhole([...head, ...tail.flat()]);
    uses.read.push(...descend(tail.flat(), [key], first, true));
    // Anything but a variable may be a list, whose items are compared.
    return readWhole(tail.flat().filter(({ steps }) => steps.length > 0));
  };

  const visit = (node: ASTNode, bindings: Bindings): Reference[] => {
    const references = visitNode(node, bindings);
    readWhole(references.slice(MAX_REFERENCES));
    return references.slice(0, MAX_REFERENCES);
  };

  readWhole(visit(root, new Map(variables.map((variable) => [variable, [{ variable, steps: [] }]]))));
  return uses;
}
