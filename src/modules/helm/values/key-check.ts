import type { RuleProblem } from '../../../rules/rule.js';
import { NOWHERE } from '../../../spec/scopes/diagram.js';
import type { Write } from '../../../spec/scopes/stack.js';
import { fillTemplate } from '../../../spec/scopes/template.js';
import { fingerprint, formatPath, type Value } from '../../../spec/scopes/values.js';
import { unique } from '../../../util/collections.js';
import { code, codeList, didYouMean, nearest, plural } from '../../../util/words.js';
import { mendSlip } from '../../../yaml/edits.js';
import type { Chart } from '../chart/chart.js';
import type { Subject } from '../chart/context.js';
import { elsewhere, homesBelow } from './key-typos.js';
import { knownNames } from './keys.js';
import { knownKeys, knownKeysWith } from './known-keys.js';
import { placeOfWrite } from './schema-check.js';
import { type Stray, strayKeys, writeAt } from './unknown-keys.js';

/**
 * The keys that we set and the chart never reads. `earlier` is the chart's last version, and `refused` has the paths
 * that are reported as errors already.
 */
export function checkKeys(subject: Subject, earlier: Chart | undefined, refused: string[][]): RuleProblem[] {
  const { chart, stack, space } = subject;
  const layers = stack.filter(({ layer }) => space.of(layer) !== NOWHERE);
  const before = earlier && knownKeys(earlier);
  const first = strayKeys(layers, knownKeys(chart), before);
  // Our own values may hold templates that read the key. To follow those costs a second run.
  const templated =
    first.length > 0 ? layers.map(writtenValue).filter((value) => fingerprint(value).includes('{{')) : [];
  const strays = (templated.length > 0 ? strayKeys(layers, knownKeysWith(chart, templated), before) : first).filter(
    ({ path }) => !refused.some((other) => path.every((key, index) => other[index] === key)),
  );
  const unreadBefore = new Set(before && strayKeys(layers, before, undefined).map(({ write }) => write));
  const wasRead = ({ path }: Stray): boolean =>
    before !== undefined &&
    !layers.some((layer) =>
      path.some((_, index) => unreadBefore.has(writeAt(layer, path.slice(0, index + 1)) as Write)),
    );
  return [
    ...strays
      .filter(({ verdict }) => verdict !== 'unsure')
      .map((stray) => strayProblem(subject, stray, wasRead(stray))),
    ...weakenedCheck(
      subject,
      strays.filter(({ verdict }) => verdict === 'unsure'),
    ),
  ];
}

function writtenValue(write: Write): Value {
  return write.kind === 'leaf'
    ? fillTemplate(write.template, () => '')
    : Object.fromEntries([...write.children].map(([key, child]) => [key, writtenValue(child)]));
}

function strayProblem({ chart, confidential }: Subject, stray: Stray, dropped: boolean): RuleProblem {
  const { path, maps, verdict, write, parent } = stray;
  const [key, above] = [path.at(-1) as string, path.slice(0, -1)];
  const near = verdict === 'slip' ? undefined : (nearest(key, knownNames(maps)) ?? aliasOf(chart, path));
  const [home, another] = homesBelow(stray);
  const meant =
    stray.meant ??
    (near === undefined ? ((another ? undefined : home) ?? elsewhere(knownKeys(chart).root, key)) : [...above, near]);
  const hint = confidential ? '' : didYouMean(meant && formatPath(meant));
  const name = dropped
    ? `${code(chart.name)} ${code(chart.version)} no longer knows`
    : `${code(chart.name)} does not know`;
  const effect = dropped ? 'so it stops having an effect' : 'so it has no effect';
  const outcome = verdict === 'slip' ? 'and at most passes it on as it is' : effect;
  // Where the key may be passed on, to rename it could change what is deployed.
  const mends = near && !confidential && !write.layer.remote && !write.layer.parameter && !parent.children.has(near);
  return {
    rule: dropped ? 'dropped-chart-value' : 'unknown-chart-value',
    message: `The chart ${name} ${code(formatPath(path))}, ${outcome}.${hint}`,
    at: placeOfWrite(write),
    fix: mends && write.entry ? mendSlip(write.entry.key, near) : undefined,
  };
}

/** Said only when some key got by for that reason. */
function weakenedCheck({ chart, confidential }: Subject, unsure: Stray[]): RuleProblem[] {
  const [first] = unsure;
  if (!first) return [];
  const paths = unique(unsure.map(({ path }) => formatPath(path)));
  const keys = confidential ? plural(paths.length, 'key') : codeList(paths, 'and', 4);
  const message = `The chart ${code(chart.name)} reads its values in ways that cannot all be followed, so for ${keys}, which it does not name, only slips were looked for.`;
  return [{ rule: 'chart-unchecked', severity: 'notice', message, at: placeOfWrite(first.write) }];
}

function aliasOf({ dependencies }: Chart, [key, ...rest]: string[]): string | undefined {
  return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}
