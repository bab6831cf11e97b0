import { formatCount, LIMITS, LimitError } from '../limits.js';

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

export class Diagrams {
  private readonly levels: number[] = [];
  private readonly branches: Diagram[][] = [];
  private readonly ids = new Map<string, Diagram>();
  private readonly choices = new Map<string, Diagram>();
  private steps = 0;
  private cells = 0;

  /** `sizes` gives the number of values of the variable at each level. */
  constructor(private readonly sizes: number[]) {}

  /** Starts a new piece of work, with a fresh allowance of steps. */
  refuel(): void {
    this.steps = 0;
    if (this.choices.size > LIMITS.pathSteps / 10) this.choices.clear();
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= LIMITS.pathSteps && this.cells <= LIMITS.diagramCells) return;
    throw new LimitError(
      `its conditions are so entangled that the work is past the limit of ${formatCount(LIMITS.pathSteps)} steps for one value. Fix some dimensions with the \`matrix\` setting`,
    );
  }

  levelOf(diagram: Diagram): number {
    return diagram < 0 ? Infinity : (this.levels[diagram] as number);
  }

  /** What is left of a diagram once the variable at `level`, which must not lie below its top, has its nth value. */
  child(diagram: Diagram, level: number, index: number): Diagram {
    return this.levelOf(diagram) === level ? ((this.branches[diagram] as Diagram[])[index] as Diagram) : diagram;
  }

  branch(level: number, childAt: (index: number) => Diagram): Diagram {
    const size = this.sizes[level] as number;
    // A step is about the cost of one child; making a node costs a few more.
    this.spend(size + 8);
    const children: Diagram[] = [];
    for (let index = 0; index < size; index++) children.push(childAt(index));
    if (children.every((child) => child === children[0])) return children[0] as Diagram;
    const key = `${level}:${children.join()}`;
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.levels.push(level) - 1;
      this.branches.push(children);
      this.ids.set(key, id);
      this.cells += size + 16;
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
      result = this.branch(level, (index) =>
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
    return this.choose(b, NOWHERE, a);
  }

  union(sets: Iterable<ScopeSet>): ScopeSet {
    let all = NOWHERE;
    for (const set of new Set(sets)) {
      this.refuel();
      all = this.or(all, set);
    }
    return all;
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
        result = this.branch(level, (index) => visit(this.child(a, level, index), this.child(b, level, index)));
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
    for (const id of reached) if (id >= 0) for (const child of this.branches[id] as Diagram[]) reached.add(child);
    return [...reached].filter((id) => id < 0).map((id) => ~id);
  }

  count(set: ScopeSet): number {
    const below = [1];
    for (const size of this.sizes.toReversed()) below.unshift(size * (below[0] as number));
    const from = (level: number): number => below[Math.min(level, this.sizes.length)] as number;
    const counts = new Map<Diagram, number>([
      [NOWHERE, 0],
      [EVERYWHERE, 1],
    ]);
    const visit = (id: Diagram, level: number): number => {
      const own = this.levelOf(id);
      if (!counts.has(id))
        counts.set(
          id,
          (this.branches[id] as Diagram[]).reduce((sum, child) => sum + visit(child, own + 1), 0),
        );
      return (counts.get(id) as number) * (from(level) / from(own));
    };
    return Math.round(visit(set, 0));
  }
}
