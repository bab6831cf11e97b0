import { type Chart, withSubcharts } from '../../chart/chart.js';
import { allDefaults, valueAt } from '../../chart/coalesce.js';
import type { Subject } from '../../chart/subject.js';
import { memoize } from '../../collections.js';
import { NOWHERE } from '../../render/diagram.js';
import { type Branch, leavesOf, type Write } from '../../render/stack.js';
import { formatPath } from '../../render/values.js';
import type { RuleProblem } from '../../rules/rule.js';
import { code, didYouMean, ifObvious, nearest } from '../../words.js';
import { mendSlip } from '../../yaml/edits.js';
import { textOf } from '../../yaml/places.js';
import { addTemplateUses, type Keys, knownKeys } from './known-keys.js';
import { placeOfWrite } from './schema-check.js';

const DEEPEST_HINT = 6;
/** These mean something else in each place. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|size|labels|annotations)$/;

/** The keys that we set and the chart never reads, each at its topmost unknown step. `earlier` is the chart's last version. */
export function checkKeys({ chart, stack, space, confidential }: Subject, earlier: Chart | undefined): RuleProblem[] {
  // Values that the chart passes through `tpl` can read other values.
  const ownUses: Keys = { children: new Map(), open: false };
  addTemplateUses(
    ownUses,
    stack.flatMap((root) => [...leavesOf(root)].map(([, leaf]) => textOf(leaf.entry.value))),
  );
  const problems: RuleProblem[] = [];
  const hadDefault = (path: string[]): boolean =>
    earlier !== undefined && valueAt(allDefaults(earlier), path) !== undefined;
  // Below a map that is taken whole, as by `with`, only the templates' own words can tell.
  const wasRenamed = (path: string[]): boolean => {
    const key = path.at(-1) as string;
    return hadDefault(path) && fieldsIn(earlier as Chart).has(key) && !fieldsIn(chart).has(key);
  };

  const visit = (branch: Branch, keys: Keys, path: string[], inherited?: Set<string>, belowOpen = false): void => {
    const words = keys.words ?? inherited;
    const open = belowOpen || keys.open;
    for (const [key, write] of branch.children) {
      const [known, full] = [keys.children.get(key), [...path, key]];
      if (known && write.kind === 'branch') visit(write, known, full, words, open);
      // A subchart's `tpl` reads from that chart's own values, so the path may start at any step.
      const isRead = (): boolean => full.some((_, start) => knows(ownUses, full.slice(start)));
      if (known || (open && !wasRenamed(full)) || isRead() || isAnchorHolder(key, write, path)) continue;
      const sibling = nearest(key, keys.children.keys()) ?? aliasOf(chart, full);
      const dropped = earlier !== undefined && knows(knownKeys(earlier), full);
      // Where templates cannot be followed, it takes a lost default, or a slip or a dropped key that they never spell.
      if (words && !hadDefault(full) && (words.has(key) || !(ifObvious(key, sibling) || dropped))) continue;

      const hint = confidential
        ? ''
        : didYouMean(sibling ? formatPath([...path, sibling]) : elsewhere(knownKeys(chart), key));
      const name = `${code(chart.name)} ${code(chart.version)}`;
      const message = dropped
        ? `The chart ${name} no longer knows ${code(formatPath(full))}, so it stops having an effect.${hint}`
        : `The chart ${code(chart.name)} does not know ${code(formatPath(full))}, so it has no effect.${hint}`;
      const mend =
        !confidential &&
        !write.layer.remote &&
        !write.layer.parameter &&
        !branch.children.has(sibling ?? '') &&
        sibling;
      const fix = mend && write.entry ? mendSlip(write.entry.key, mend) : undefined;
      problems.push({
        rule: dropped ? 'dropped-chart-value' : 'unknown-chart-value',
        message,
        at: placeOfWrite(write),
        fix,
      });
    }
  };
  for (const root of stack) if (space.of(root.layer) !== NOWHERE) visit(root, knownKeys(chart), []);
  return problems;
}

/** Each name that a template writes after a dot. */
const fieldsIn = memoize((chart: Chart) => {
  const templates = withSubcharts(chart).flatMap((one) => one.templates);
  return new Set(templates.flatMap((text) => text.match(/(?<=\.)\w+/g) ?? []));
});

function knows(keys: Keys | undefined, path: string[]): boolean {
  const [first, ...rest] = path;
  return keys !== undefined && (first === undefined || keys.open || knows(keys.children.get(first), rest));
}

/** A top-level key that is there to define an anchor, and is not meant for the chart. */
function isAnchorHolder(key: string, { entry }: Write, path: string[]): boolean {
  const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
  return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}

function aliasOf({ dependencies }: Chart, [key, ...rest]: string[]): string | undefined {
  return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}

const pathsByLastKey = memoize((root: Keys) => {
  const paths = new Map<string, string[][]>();
  const visit = (keys: Keys, path: string[]): void => {
    for (const [key, child] of path.length < DEEPEST_HINT ? keys.children : []) {
      if (key === 'global' && path.length > 0) continue;
      paths.set(key, [...(paths.get(key) ?? []).slice(0, 1), [...path, key]]);
      visit(child, [...path, key]);
    }
  };
  visit(root, []);
  return paths;
});

/** The one other place where the chart has a key of that name. */
function elsewhere(root: Keys, key: string): string | undefined {
  const [only, another] = pathsByLastKey(root).get(key) ?? [];
  return only && !another && !COMMON_KEY.test(key) ? formatPath(only) : undefined;
}
