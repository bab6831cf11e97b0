import type { CompareOptions } from '../../../diff/resource.js';
import type { ChartDefault, ResourceDiff } from '../../../diff/types.js';
import { NOWHERE } from '../../../spec/scopes/diagram.js';
import { mapLeaves, mergeScope } from '../../../spec/scopes/render.js';
import { isEmptyMap } from '../../../spec/scopes/stack.js';
import { fillTemplate, scopeFiller } from '../../../spec/scopes/template.js';
import { childOf, coversPath, fingerprint, formatPath, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { type When, whenOf } from '../../../spec/scopes/when.js';
import { childEffects, type Effect, rootEffects, winners } from '../../../spec/scopes/winners.js';
import { PAIR_NAMES } from '../../../spec/secrets/known.js';
import { maskValue } from '../../../spec/secrets/mask.js';
import { cached } from '../../../util/collections.js';
import { unlessPastLimit } from '../../../util/limits.js';
import type { Chart, ChartedPair, LoadedChart } from './chart.js';
import { ifLoaded } from './chart.js';
import { allDefaults, install, valueAt } from './coalesce.js';
import type { Subject } from './context.js';
import { scopesToTry, subjectOf } from './context.js';

/** Adds what differs inside the chart: its defaults, and its `appVersion`, from which most charts take their image tag. */
export function withChartChanges(
  diff: ResourceDiff,
  { head, charts }: ChartedPair,
  options: CompareOptions,
): ResourceDiff {
  const [earlier, current] = [ifLoaded(charts?.base), ifLoaded(charts?.head)];
  if (!head || !earlier || !current || earlier.chart === current.chart) return diff;
  const [before, after] = [earlier, current].map((one) => (one.confidential ? undefined : one.chart.appVersion));
  // The judging of this chart meets the same limit, and reports it.
  const defaults = unlessPastLimit(() =>
    movedDefaults(subjectOf(head, current, options, options.secrets), earlier, options.ignore),
  );
  const appVersion = before && after && before !== after ? [{ field: 'appVersion', before, after }] : [];
  if (appVersion.length === 0 && !defaults?.length) return diff;
  return {
    ...diff,
    status: 'changed',
    chart: [...diff.chart, ...appVersion],
    chartDefaults: defaults?.length ? defaults : undefined,
    view: { ...diff.view, wholeSpec: false },
  };
}

/** The defaults that differ between two versions of a chart, each with the scopes in which no layer overrides it. */
function movedDefaults(subject: Subject, earlier: LoadedChart, ignore: string[][]): ChartDefault[] {
  const { chart, stack, space, secrets } = subject;
  const installed = new Set(
    scopesToTry(subject)
      .scopes.map((scope) => {
        // A customer can switch a subchart on, whatever the parameter's default is.
        const fill = scopeFiller((dimension) => scope.get(dimension), false);
        return mapLeaves(mergeScope(stack, scope), ({ template }) => fillTemplate(template, fill));
      })
      .flatMap((values) => [chart, earlier.chart].flatMap((one) => install(one, values, true)))
      .map(({ path }) => formatPath(path)),
  );
  const subcharts = new Set([...subchartPaths(chart), ...subchartPaths(earlier.chart)].map(formatPath));
  const described = new Map<number, When>();
  const moved: ChartDefault[] = [];
  const [old, current] = [earlier.chart, chart].map((one) => allDefaults(one));

  const visit = (before: Value | undefined, after: Value | undefined, path: string[], effects: Effect[]): void => {
    const idle = subcharts.has(formatPath(path)) && !installed.has(formatPath(path));
    // Each subchart gets a copy of the top `global`, and one mention is enough.
    const copy = path.length > 1 && path.at(-1) === 'global' && subcharts.has(formatPath(path.slice(0, -1)));
    if (idle || ignore.some((pattern) => coversPath(pattern, path))) return;
    if ([before, after].every((side) => side === undefined || isValueMap(side))) {
      const { byKey, onOthers } = childEffects(effects);
      for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
        if (copy && childOf(childOf(chart.defaults, 'global'), key) !== undefined) continue;
        visit(childOf(before, key), childOf(after, key), [...path, key], byKey.get(key) ?? onOthers);
      }
      return;
    }
    if (fingerprint(before) === fingerprint(after)) return;
    space.refuel();
    const set = space.where(
      winners(
        space,
        effects.filter(({ action, write }) => action !== 'writes' || !isEmptyMap(write)),
      ),
      (position) => position === 0,
    );
    if (set === NOWHERE) return;
    const labels = [old, current].flatMap((side) =>
      PAIR_NAMES.flatMap((name) => valueAt(side, [...path.slice(0, -1), name]) ?? []),
    );
    const mask = (value: Value | undefined): Value | undefined =>
      value === undefined
        ? value
        : maskValue(value, path, secrets, { labels, everything: subject.confidential || earlier.confidential });
    moved.push({
      path,
      before: mask(before),
      after: mask(after),
      when: cached(described, set, () => whenOf(space, set)),
    });
  };
  visit(
    old,
    current,
    [],
    rootEffects(stack, () => false),
  );
  const comesOrGoes = ({ before, after }: ChartDefault): number => Number(before === undefined || after === undefined);
  return moved.sort((a, b) => comesOrGoes(a) - comesOrGoes(b));
}

function subchartPaths({ dependencies }: Chart): string[][] {
  return dependencies.flatMap(({ key, chart }) =>
    chart ? [[key], ...subchartPaths(chart).map((path) => [key, ...path])] : [],
  );
}
