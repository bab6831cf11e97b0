import { formatCount, LIMITS, LimitError } from '../../util/limits.js';

/**
 * A function from scopes to whole numbers, as a reduced, ordered decision diagram. A negative id is a constant, and
 * any other is a branch on one variable. Equal functions have equal ids, so they compare with `===`.
 */
export type Diagram = number;

/** A diagram whose constants are 0 and 1. */
export type ScopeSet = Diagram;

export const constant = (value: number): Diagram => ~value;
export const NOWHERE = constant(0);
export const EVERYWHERE = constant(1);

/** Only the values that differ from the variable's last are stored, so one region among a thousand is one entry. */
interface Branch {
  level: number;
  usual: Diagram;
  exceptions: Map<number, Diagram>;
}

/** Making a node costs about as much as this many children. */
const NODE_COST = 8;

export class Diagrams {
  private readonly branches: Branch[] = [];
  private readonly ids = new Map<string, Diagram>();
  private readonly choices = new Map<string, Diagram>();
  private readonly counts = new Map<Diagram, number>();
  private steps = 0;
  private cells = 0;

  /** `sizes` gives the number of values of the variable at each level. */
  constructor(readonly sizes: number[]) {}

  /** Starts a new piece of work, with a fresh allowance of steps. */
  refuel(): void {
    this.steps = 0;
    if (this.choices.size > LIMITS.pathSteps / 10) this.choices.clear();
  }

  /** Work that only grows with the number of layers is no sign of entanglement. */
  allowFor(layers: number): void {
    this.steps -= layers * LIMITS.stepsPerLayer;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= LIMITS.pathSteps && this.cells <= LIMITS.diagramCells) return;
    throw new LimitError(
      `its conditions are so entangled that the work is past the limit of ${formatCount(LIMITS.pathSteps)} steps for one value. Fix some dimensions with the \`matrix\` setting`,
    );
  }

  levelOf(diagram: Diagram): number {
    return diagram < 0 ? Infinity : (this.branches[diagram] as Branch).level;
  }

  /** What is left of a diagram once the variable at `level`, which must not lie below its top, has its nth value. */
  child(diagram: Diagram, level: number, index: number): Diagram {
    if (this.levelOf(diagram) !== level) return diagram;
    const { exceptions, usual } = this.branches[diagram] as Branch;
    return exceptions.get(index) ?? usual;
  }

  lastIndex(level: number): number {
    return (this.sizes[level] as number) - 1;
  }

  /** In order, the values at which any of some diagrams is not as it is at the variable's last value. */
  exceptionsOf(level: number, ...diagrams: Diagram[]): number[] {
    const own = diagrams.filter((diagram) => this.levelOf(diagram) === level);
    const indexes = own.flatMap((diagram) => [...(this.branches[diagram] as Branch).exceptions.keys()]);
    return own.length > 1 ? [...new Set(indexes)].sort((a, b) => a - b) : indexes;
  }

  /** `childAt` is asked for the last value and for `indexes`, which are in order. All others are like the last. */
  branch(level: number, indexes: number[], childAt: (index: number) => Diagram): Diagram {
    this.spend(indexes.length + NODE_COST);
    const usual = childAt(this.lastIndex(level));
    const exceptions = new Map<number, Diagram>();
    let key = `${level}:${usual}`;
    for (const index of indexes) {
      const child = childAt(index);
      if (child === usual) continue;
      exceptions.set(index, child);
      key += `,${index}=${child}`;
    }
    if (exceptions.size === 0) return usual;
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.branches.push({ level, usual, exceptions }) - 1;
      this.ids.set(key, id);
      this.cells += exceptions.size + NODE_COST;
    }
    return id;
  }

  /** `inside` where `set` holds, and `outside` elsewhere. */
  choose(set: ScopeSet, inside: Diagram, outside: Diagram): Diagram {
    if (set === EVERYWHERE || inside === outside) return inside;
    if (set === NOWHERE) return outside;
    if (inside === EVERYWHERE && outside === NOWHERE) return set;
    const key = `${set},${inside},${outside}`;
    let result = this.choices.get(key);
    if (result === undefined) {
      const level = Math.min(this.levelOf(set), this.levelOf(inside), this.levelOf(outside));
      // Where the set usually holds nowhere, what `inside` does there is of no interest, and the other way round.
      const usual = this.child(set, level, this.lastIndex(level));
      const indexes = this.exceptionsOf(
        level,
        set,
        usual === NOWHERE ? set : inside,
        usual === EVERYWHERE ? set : outside,
      );
      result = this.branch(level, indexes, (index) =>
        this.choose(this.child(set, level, index), this.child(inside, level, index), this.child(outside, level, index)),
      );
      this.choices.set(key, result);
    }
    return result;
  }

  and(a: ScopeSet, b: ScopeSet): ScopeSet {
    return this.choose(a, b, NOWHERE);
  }

  or(a: ScopeSet, b: ScopeSet): ScopeSet {
    return this.choose(a, EVERYWHERE, b);
  }

  without(a: ScopeSet, b: ScopeSet): ScopeSet {
    return this.choose(a, this.choose(this.and(a, b), NOWHERE, EVERYWHERE), NOWHERE);
  }

  union(sets: Iterable<ScopeSet>): ScopeSet {
    return byHalves([...new Set(sets)], NOWHERE, (earlier, later) => {
      this.refuel();
      return this.or(later, earlier);
    });
  }

  /** Combines two diagrams scope by scope. */
  zip(first: Diagram, second: Diagram, combine: (a: number, b: number) => number): Diagram {
    const done = new Map<number, Diagram>();
    const visit = (a: Diagram, b: Diagram): Diagram => {
      if (a < 0 && b < 0) return constant(combine(~a, ~b));
      const key = a * 2 ** 26 + b;
      let result = done.get(key);
      if (result === undefined) {
        const level = Math.min(this.levelOf(a), this.levelOf(b));
        result = this.branch(level, this.exceptionsOf(level, a, b), (index) =>
          visit(this.child(a, level, index), this.child(b, level, index)),
        );
        done.set(key, result);
      }
      return result;
    };
    return visit(first, second);
  }

  /** The scopes in which a diagram's value passes a test. */
  where(diagram: Diagram, test: (value: number) => boolean): ScopeSet {
    return this.zip(diagram, NOWHERE, (value) => Number(test(value)));
  }

  /** The values that a diagram takes somewhere. */
  valuesOf(diagram: Diagram): number[] {
    const reached = new Set([diagram]);
    for (const id of reached) {
      if (id < 0) continue;
      const { exceptions, usual } = this.branches[id] as Branch;
      for (const child of [...exceptions.values(), usual]) reached.add(child);
    }
    return [...reached].filter((id) => id < 0).map((id) => ~id);
  }

  /** A value that a diagram takes in a set that is not empty. */
  valueWithin(diagram: Diagram, set: ScopeSet): number {
    if (diagram < 0) return ~diagram;
    const level = Math.min(this.levelOf(diagram), this.levelOf(set));
    const index = [this.lastIndex(level), ...this.exceptionsOf(level, set)].find(
      (candidate) => this.child(set, level, candidate) !== NOWHERE,
    ) as number;
    return this.valueWithin(this.child(diagram, level, index), this.child(set, level, index));
  }

  /** How many scopes a set has. */
  count(set: ScopeSet): number {
    return this.countFrom(set, 0);
  }

  private countFrom(set: ScopeSet, from: number): number {
    if (set === NOWHERE) return 0;
    const branch = set < 0 ? undefined : this.branches[set];
    if (branch && !this.counts.has(set)) {
      const { level, usual, exceptions } = branch;
      let count = ((this.sizes[level] as number) - exceptions.size) * this.countFrom(usual, level + 1);
      for (const child of exceptions.values()) count += this.countFrom(child, level + 1);
      this.counts.set(set, count);
    }
    return this.sizes.slice(from, branch?.level).reduce((product, size) => product * size, this.counts.get(set) ?? 1);
  }
}

/** Folds a list as a balanced tree, so that no large result is copied once for each item. */
export function byHalves<T>(items: T[], empty: T, join: (earlier: T, later: T) => T): T {
  if (items.length < 2) return items[0] ?? empty;
  const middle = items.length >> 1;
  return join(byHalves(items.slice(0, middle), empty, join), byHalves(items.slice(middle), empty, join));
}
