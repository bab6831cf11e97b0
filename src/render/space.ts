import { cached } from '../collections.js';
import { formatCount, LIMITS, LimitError } from '../limits.js';
import { CLOUD, REGION } from '../spec/dimensions.js';
import type { Layer } from '../spec/model.js';
import { Diagrams, EVERYWHERE, NOWHERE, type ScopeSet } from './diagram.js';
import { dimensionsOf, holds, type Matrix } from './matrix.js';

export interface Location {
  cloud: string;
  region: string;
}

/**
 * Sets of scopes over one matrix. Cloud and region are one variable, at level 0, so that no set holds a region under
 * the wrong cloud. The others follow with the last tested on top: applying one more layer then costs one node.
 */
export class Space extends Diagrams {
  readonly dimensions: Map<string, string[]>;
  readonly locations: Location[];
  /** The dimension at each level from 1 on. */
  readonly variables: string[];
  private readonly levelByName: Map<string, number>;
  private readonly layerSets = new Map<Layer, ScopeSet>();

  constructor(readonly matrix: Matrix) {
    if (matrix.others.size > LIMITS.dimensions) {
      throw new LimitError(`its layers are past the limit of ${formatCount(LIMITS.dimensions)} tested expressions`);
    }
    const locations = [...matrix.regions].flatMap(([cloud, regions]) => regions.map((region) => ({ cloud, region })));
    const others = [...matrix.others].reverse();
    super([locations.length || 1, ...others.map(([, values]) => values.length)]);
    this.dimensions = dimensionsOf(matrix);
    this.locations = locations;
    this.variables = others.map(([name]) => name);
    this.levelByName = new Map(this.variables.map((name, index) => [name, index + 1]));
  }

  /** The scopes whose value for a dimension passes a test. */
  having(dimension: string, test: (value: string) => boolean): ScopeSet {
    const setOf = (value: string | undefined): ScopeSet => (value !== undefined && test(value) ? EVERYWHERE : NOWHERE);
    if (dimension === CLOUD || dimension === REGION)
      return this.branch(0, (index) => setOf(this.locations[index]?.[dimension]));
    const level = this.levelByName.get(dimension);
    return level === undefined
      ? NOWHERE
      : this.branch(level, (index) => setOf(this.matrix.others.get(dimension)?.[index]));
  }

  /** One scope of a set that is not empty. */
  example(set: ScopeSet): Map<string, string> {
    let rest = set;
    const pick = <T>(level: number, values: T[]): T | undefined => {
      const index = Math.max(
        0,
        values.findIndex((_, candidate) => this.child(rest, level, candidate) !== NOWHERE),
      );
      rest = this.child(rest, level, index);
      return values[index];
    };
    const location = Object.entries(pick(0, this.locations) ?? {});
    const others = this.variables.map((name, index) => [name, pick(index + 1, this.matrix.others.get(name) ?? [])]);
    return new Map([...location, ...others] as [string, string][]);
  }

  /** The set of one scope. */
  only(scope: ReadonlyMap<string, string>): ScopeSet {
    this.refuel();
    return [...scope].reduce(
      (set, [name, value]) =>
        this.and(
          set,
          this.having(name, (other) => other === value),
        ),
      EVERYWHERE,
    );
  }

  /** The scopes in which a layer applies. */
  of(layer: Layer): ScopeSet {
    return cached(this.layerSets, layer, () =>
      layer.conditions.reduce(
        (set, condition) =>
          this.and(
            set,
            this.having(condition.dimension ?? '', (value) => holds(condition, () => value)),
          ),
        EVERYWHERE,
      ),
    );
  }
}
