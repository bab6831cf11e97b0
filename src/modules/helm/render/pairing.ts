import { fingerprint, type ValueMap } from '../../../spec/scopes/values.js';
import { groupBy } from '../../../util/collections.js';
import { bodiesOf, comparable, type Document, type KubeObject, objectOf } from './documents.js';
import { isNoisy, settle, steady } from './noise.js';
import type { StandIns } from './placeholders.js';

/** One side's output, and any further renders of the same job. */
export interface Renders {
  namespace: string;
  rounds: Document[][];
}

export interface ObjectPair {
  base?: KubeObject;
  head?: KubeObject;
}

export interface Difference {
  pairs: ObjectPair[];
  /** The objects with generated values, in which a change may hide. */
  noisy: KubeObject[];
  /** The chart does something else on an upgrade, and that could not be rendered. */
  isInstallOnly?: boolean;
}

/** An object with its form in each render. */
interface Varying {
  object: KubeObject;
  variants: ValueMap[];
}

/** The objects that differ between two sides, without noise, and with each stand-in as its expression. */
export function differingObjects(
  base: Renders,
  head: Renders,
  standIns: StandIns,
): Difference & { isDoubtful: boolean } {
  const isMoved = base.namespace !== head.namespace;
  const [old, current] = [varyingOf(base, isMoved ? undefined : head), varyingOf(head, isMoved ? undefined : base)];
  const waiting = groupBy(old, ({ object }) => object.id);
  const finish = ({ object }: Varying, body: unknown, { namespace }: Renders): KubeObject =>
    objectOf(standIns.restore(body as ValueMap) as ValueMap, object.source, standIns.restoreText(namespace));
  let isDoubtful = false;
  const noisy: KubeObject[] = [];
  const pairs = current.flatMap((one): ObjectPair[] => {
    const twin = waiting.get(one.object.id)?.shift();
    if (!twin) return [{ head: finish(one, one.object.body, head) }];
    const settled = settle(twin.variants, one.variants);
    isDoubtful ||= settled.isDoubtful;
    if (isNoisy(settled.head)) noisy.push(finish(one, settled.head, head));
    // To move into `crds/` is to leave the release, though the object reads the same.
    if (fingerprint(settled.base) === fingerprint(settled.head) && twin.object.isUpgraded === one.object.isUpgraded)
      return [];
    return [{ base: finish(twin, settled.base, base), head: finish(one, settled.head, head) }];
  });
  const removed = [...waiting.values()].flat().map((one) => ({ base: finish(one, one.object.body, base) }));
  return { pairs: [...pairs, ...removed], noisy, isDoubtful };
}

/** The objects of the documents that the other side does not have word for word. */
function varyingOf({ namespace, rounds: [first = [], ...others] }: Renders, other?: Renders): Varying[] {
  const shared = new Set(other?.rounds[0]);
  const idOf = (body: ValueMap): string => objectOf(body, '', namespace).id;
  const own = new Set(first);
  const repeats = others.map((documents) => ({
    documents,
    has: new Set(documents),
    byId: groupBy(documents.filter((document) => !own.has(document)).flatMap(bodiesOf), idOf),
  }));
  return first.flatMap((document, position) =>
    (shared.has(document) ? [] : bodiesOf(document)).map((body, index) => {
      // Where the name itself is noise, only the position tells which object it is.
      const again = repeats.map(({ documents, has, byId }) =>
        has.has(document)
          ? body
          : (byId.get(idOf(body))?.shift() ?? bodiesOf(documents[position] ?? document)[index] ?? body),
      );
      const variants = [body, ...again].map(comparable);
      return { object: objectOf(steady(variants) as ValueMap, document.source, namespace), variants };
    }),
  );
}
