import { isUnreadable, toText } from '../../../source/tree.js';
import { compileTemplate, fillTemplate } from '../../../spec/scopes/template.js';
import { isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { groupBy } from '../../../util/collections.js';
import { LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import { field, fieldText, itemsOf, type Node, scalarText, select } from '../../../yaml/nodes.js';
import { parseYaml } from '../../../yaml/parse.js';
import { sourceOf, textOf } from '../../../yaml/places.js';
import { type Chart, ChartFailure, type Dependency } from '../chart/chart.js';
import { underlay } from '../chart/coalesce.js';
import { type Allowance, unpack } from './archive.js';

const DEEPEST_SUBCHART = 16;

export function readArchive(
  archive: Buffer,
  allowance: Allowance = { bytes: LIMITS.chartUnpackedBytes },
  depth = 0,
): Chart {
  return readChart(unpack(archive, allowance), allowance, depth);
}

export function readChart(
  files: Map<string, Buffer>,
  allowance: Allowance = { bytes: LIMITS.chartUnpackedBytes },
  depth = 0,
): Chart {
  if (depth > DEEPEST_SUBCHART)
    throw new ChartFailure(`it is past the limit of ${DEEPEST_SUBCHART} levels of subcharts`, 'limit');
  const metadata = parseFile(files, 'Chart.yaml');
  if (!metadata) throw new ChartFailure('it has no `Chart.yaml`');

  const inside = groupBy(
    [...files].filter(([path]) => /^charts\/[^_.]/.test(path)),
    ([path]) => path.split('/')[1] as string,
  );
  const subcharts = [...inside].flatMap(([name, entries]) => {
    if (name.endsWith('.tgz')) return readArchive(entries[0][1], allowance, depth + 1);
    const below = new Map(entries.map(([path, content]) => [path.slice(`charts/${name}/`.length), content]));
    return below.has('Chart.yaml') ? readChart(below, allowance, depth + 1) : [];
  });
  const declared = itemsOf(
    field(metadata, 'dependencies') ?? field(parseFile(files, 'requirements.yaml'), 'dependencies'),
  );
  const undeclared = subcharts.filter(({ name }) => !declared.some((node) => fieldText(node, 'name') === name));
  const written = (name: string): string => {
    const node = field(metadata, name);
    return node?.kind === 'scalar' && node.plain ? textOf(node) : (scalarText(node) ?? '');
  };
  return {
    name: fieldText(metadata, 'name') ?? '',
    version: written('version'),
    appVersion: written('appVersion') || undefined,
    library: fieldText(metadata, 'type') === 'library',
    defaults: readDefaults(files),
    files,
    schema: files
      .get('values.schema.json')
      ?.toString()
      .replace(/^\ufeff/, ''),
    dependencies: [
      ...declared.map((node) => readDependency(node, subcharts)),
      ...undeclared.map((chart) => ({ key: chart.name, chart, conditions: [], tags: [], imports: [] })),
    ],
  };
}

export function plainValue(node: Node | undefined): Value | undefined {
  return node && fillTemplate(compileTemplate(node, undefined, []), () => undefined);
}

/** Helm merges the documents of a values file. */
function readDefaults(files: Map<string, Buffer>): ValueMap {
  const first = parseFile(files, 'values.yaml');
  const others = (first?.source.text.slice(first.end) ?? '').split(/^---(?=\s)/m).slice(1);
  const roots = others.map((text) => parseFile(new Map([['values.yaml', Buffer.from(text)]]), 'values.yaml'));
  return [first, ...roots]
    .map(plainValue)
    .filter(isValueMap)
    .reduce((earlier, later) => underlay(later, earlier, () => true, true), {});
}

function readDependency(node: Node, subcharts: Chart[]): Dependency {
  const name = fieldText(node, 'name') ?? '';
  const steps = (path = ''): string[] => path.trim().split('.').filter(Boolean);
  const named = subcharts.filter((chart) => chart.name === name);
  return {
    key: fieldText(node, 'alias') ?? name,
    chart: named.find(({ version }) => version === fieldText(node, 'version')) ?? named[0],
    conditions: (fieldText(node, 'condition') ?? '')
      .split(',')
      .map(steps)
      .filter((path) => path.length > 0),
    tags: select(node, 'tags.*').flatMap((tag) => scalarText(tag) ?? []),
    imports: select(node, 'import-values.*').map((item) =>
      item.kind === 'map'
        ? { child: steps(fieldText(item, 'child')), parent: steps(fieldText(item, 'parent')) }
        : { child: ['exports', ...steps(scalarText(item))], parent: [] },
    ),
  };
}

function parseFile(files: Map<string, Buffer>, path: string): Node | undefined {
  const content = files.get(path);
  if (!content) return undefined;
  const file = toText(path, content);
  const root = isUnreadable(file) || content.length > LIMITS.fileBytes ? undefined : parseYaml(sourceOf(file)).root;
  if (!root) throw new ChartFailure(`its ${code(path)} cannot be read`);
  return root;
}
