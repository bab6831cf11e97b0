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
import { type Chart, type ChartedPair, ifLoaded, type LoadedChart } from './chart.js';
import { allDefaults, install, valueAt } from './coalesce.js';
import { type Subject, scopesToTry, subjectOf } from './context.js';

/** Adds changes inside the chart to a diff: its defaults, and its `appVersion`, which is most charts' image tag. */
export function withChartChanges(
  diff: ResourceDiff,
  { head, charts }: ChartedPair,
  options: CompareOptions,
): ResourceDiff {
  const [baseChart, headChart] = [ifLoaded(charts?.base), ifLoaded(charts?.head)];
  if (!head || !baseChart || !headChart || baseChart.chart === headChart.chart) return diff;
  const [before, after] = [baseChart, headChart].map((loaded) =>
    loaded.confidential ? undefined : loaded.chart.appVersion,
  );
  // The chart checks hit the same limit and report it, so it is not reported here.
  const defaults = unlessPastLimit(() =>
    findChangedDefaults(subjectOf(head, headChart, options, options.secrets), baseChart, options.ignore),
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

/** Finds the defaults that differ between two versions of a chart, each with the scopes where no layer overrides it. */
function findChangedDefaults(context: Subject, base: LoadedChart, ignore: string[][]): ChartDefault[] {
  const { chart, stack, space, secrets } = context;
  const installed = new Set(
    scopesToTry(context)
      .scopes.map((scope) => {
        // Parameter defaults are not filled in, since a customer can enable a subchart whatever the default is.
        const fill = scopeFiller((dimension) => scope.get(dimension), false);
        return mapLeaves(mergeScope(stack, scope), ({ template }) => fillTemplate(template, fill));
      })
      .flatMap((values) => [chart, base.chart].flatMap((candidate) => install(candidate, values, true)))
      .map(({ path }) => formatPath(path)),
  );
  const subcharts = new Set([...listSubchartPaths(chart), ...listSubchartPaths(base.chart)].map(formatPath));
  const whenBySet = new Map<number, When>();
  const changed: ChartDefault[] = [];
  const [baseDefaults, headDefaults] = [base.chart, chart].map((candidate) => allDefaults(candidate));

  const visit = (before: Value | undefined, after: Value | undefined, path: string[], effects: Effect[]): void => {
    const isDisabled = subcharts.has(formatPath(path)) && !installed.has(formatPath(path));
    // Each subchart gets a copy of the top `global`, whose changes are reported only once, at the top.
    const isGlobalCopy = path.length > 1 && path.at(-1) === 'global' && subcharts.has(formatPath(path.slice(0, -1)));
    if (isDisabled || ignore.some((pattern) => coversPath(pattern, path))) return;
    if ([before, after].every((side) => side === undefined || isValueMap(side))) {
      const { byKey, onOthers } = childEffects(effects);
      for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
        if (isGlobalCopy && childOf(childOf(chart.defaults, 'global'), key) !== undefined) continue;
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
    const labels = [baseDefaults, headDefaults].flatMap((side) =>
      PAIR_NAMES.flatMap((name) => valueAt(side, [...path.slice(0, -1), name]) ?? []),
    );
    const mask = (value: Value | undefined): Value | undefined =>
      value === undefined
        ? value
        : maskValue(value, path, secrets, { labels, everything: context.confidential || base.confidential });
    changed.push({
      path,
      before: mask(before),
      after: mask(after),
      when: cached(whenBySet, set, () => whenOf(space, set)),
    });
  };
  visit(
    baseDefaults,
    headDefaults,
    [],
    rootEffects(stack, () => false),
  );
  const isAddedOrRemoved = ({ before, after }: ChartDefault): number =>
    Number(before === undefined || after === undefined);
  return changed.sort((a, b) => isAddedOrRemoved(a) - isAddedOrRemoved(b));
}

function listSubchartPaths({ dependencies }: Chart): string[][] {
  return dependencies.flatMap(({ key, chart }) =>
    chart ? [[key], ...listSubchartPaths(chart).map((path) => [key, ...path])] : [],
  );
}
