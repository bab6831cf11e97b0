import type { CompareOptions } from '../../../diff/resource.js';
import type { ChartDefault, ResourceDiff } from '../../../diff/types.js';
import { NO_SCOPES } from '../../../spec/scopes/diagram.js';
import { isEmptyMap } from '../../../spec/scopes/layer-trees.js';
import { mapLeaves, mergeScope } from '../../../spec/scopes/render.js';
import { createScopeFiller, fillTemplate } from '../../../spec/scopes/template.js';
import {
  canonicalize,
  coversPath,
  formatPath,
  getChildValue,
  isValueMap,
  type Value,
} from '../../../spec/scopes/values.js';
import { toWhen, type When } from '../../../spec/scopes/when.js';
import { computeWinners, getChildEffects, getRootEffects, type LayerEffect } from '../../../spec/scopes/winners.js';
import { isDistinctive } from '../../../spec/secrets/literal.js';
import { listSecretTexts, maskValue } from '../../../spec/secrets/mask.js';
import { PAIR_NAME_KEYS } from '../../../spec/secrets/secrets.js';
import { cached, once } from '../../../util/collections.js';
import { tryWithinLimits } from '../../../util/limits.js';
import { type Chart, ChartError, getLoadedChart, type LoadedChart, type PairWithCharts } from './chart.js';
import { getAllDefaults, getValueAtPath, resolveEnabledCharts } from './coalesce.js';
import { type ChartContext, createChartContext, selectScopesToCheck } from './context.js';

/** Adds changes inside the chart to a diff: its defaults, and its `appVersion`, which is most charts' image tag. */
export function addChartChanges(
  diff: ResourceDiff,
  { head, charts }: PairWithCharts,
  options: CompareOptions,
): ResourceDiff {
  for (const side of ['head', 'base'] as const) {
    const chart = charts?.[side];
    if (chart instanceof ChartError && chart.kind === 'unchecked')
      return { ...diff, unloadedChart: { side, reason: chart.message } };
  }
  const [baseChart, headChart] = [getLoadedChart(charts?.base), getLoadedChart(charts?.head)];
  if (!head || !baseChart || !headChart || baseChart.chart === headChart.chart) return diff;
  const [before, after] = [baseChart, headChart].map((loaded) =>
    loaded.confidential ? undefined : loaded.chart.appVersion,
  );
  // The chart checks hit the same limit and report it, so it is not reported here.
  const defaults = tryWithinLimits(() =>
    findChangedDefaults(createChartContext(head, headChart, options, options.secrets), baseChart, options.ignore),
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
function findChangedDefaults(context: ChartContext, base: LoadedChart, ignore: string[][]): ChartDefault[] {
  const { chart, trees, space, secrets } = context;
  const installed = new Set(
    selectScopesToCheck(context)
      .scopes.map((scope) => {
        // Parameter defaults are not filled in, since a customer can enable a subchart whatever the default is.
        const fill = createScopeFiller((dimension) => scope.get(dimension), false);
        return mapLeaves(mergeScope(trees, scope), ({ template }) => fillTemplate(template, fill));
      })
      .flatMap((values) => [chart, base.chart].flatMap((candidate) => resolveEnabledCharts(candidate, values, true)))
      .map(({ path }) => formatPath(path)),
  );
  const subcharts = new Set([...listSubchartPaths(chart), ...listSubchartPaths(base.chart)].map(formatPath));
  const whenBySet = new Map<number, When>();
  const changed: ChartDefault[] = [];
  const [baseDefaults, headDefaults] = [base.chart, chart].map((candidate) => getAllDefaults(candidate));
  // A default password may be repeated under another key.
  const getLiterals = once(() =>
    listSecretTexts([baseDefaults ?? {}, headDefaults ?? {}], secrets).filter(isDistinctive),
  );

  const visit = (before: Value | undefined, after: Value | undefined, path: string[], effects: LayerEffect[]): void => {
    const isDisabled = subcharts.has(formatPath(path)) && !installed.has(formatPath(path));
    // Each subchart gets a copy of the top `global`, whose changes are reported only once, at the top.
    const isGlobalCopy = path.length > 1 && path.at(-1) === 'global' && subcharts.has(formatPath(path.slice(0, -1)));
    if (isDisabled || ignore.some((pattern) => coversPath(pattern, path))) return;
    if ([before, after].every((side) => side === undefined || isValueMap(side))) {
      const { byKey, onOthers } = getChildEffects(effects);
      for (const key of new Set([...Object.keys(after ?? {}), ...Object.keys(before ?? {})])) {
        if (isGlobalCopy && getChildValue(getChildValue(chart.defaults, 'global'), key) !== undefined) continue;
        visit(getChildValue(before, key), getChildValue(after, key), [...path, key], byKey.get(key) ?? onOthers);
      }
      return;
    }
    if (canonicalize(before) === canonicalize(after)) return;
    space.resetBudget();
    const set = space.where(
      computeWinners(
        space,
        effects.filter(({ action, write }) => action !== 'writes' || !isEmptyMap(write)),
      ),
      (position) => position === 0,
    );
    if (set === NO_SCOPES) return;
    const labels = [baseDefaults, headDefaults].flatMap((side) =>
      PAIR_NAME_KEYS.flatMap((name) => getValueAtPath(side, [...path.slice(0, -1), name]) ?? []),
    );
    const mask = (value: Value | undefined): Value | undefined =>
      value === undefined
        ? value
        : maskValue(value, path, secrets, {
            labels,
            literals: getLiterals(),
            everything: context.confidential || base.confidential,
          });
    changed.push({
      path,
      before: mask(before),
      after: mask(after),
      when: cached(whenBySet, set, () => toWhen(space, set)),
    });
  };
  visit(
    baseDefaults,
    headDefaults,
    [],
    getRootEffects(trees, () => false),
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
