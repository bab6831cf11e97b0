/// <reference lib="dom" />
import type { When } from '../../spec/scopes/when.js';

export interface PageRow {
  path: string;
  /** Shown in place of the path. */
  label?: string;
  /** Each starts with its sign. */
  lines: string[];
  source: string;
  /** Its own scopes, or those in which it does not hold. */
  when?: When;
  unless?: When;
  scopes?: string;
  unchanged?: true;
}

export interface PageBlock {
  title: string;
  when: When;
  rows: PageRow[];
}

export interface PageResource {
  title: string;
  status: string;
  warnings: string[];
  notes: string[];
  dimensions: Record<string, string[]>;
  regions: Record<string, string[]>;
  /** Each expression that a dimension fills, with that dimension. */
  expressions: [string, string][];
  diff: PageBlock[];
  values?: PageRow[];
}

/** Runs in the browser. Its text is put into the page, so it may use nothing from outside itself. */
export function runPage(): void {
  type Scope = Map<string, string>;
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const resources: PageResource[] = JSON.parse(byId('data').textContent ?? '[]');
  const [picker, search, allValues] = [
    byId<HTMLSelectElement>('resource'),
    byId<HTMLInputElement>('search'),
    byId<HTMLInputElement>('view-values'),
  ];
  const pageSize = 1000;
  const make = (tag: string, className: string, ...children: (Node | string)[]): HTMLElement => {
    const element = document.createElement(tag);
    element.className = className;
    element.append(...children);
    return element;
  };

  const merged = (key: 'dimensions' | 'regions'): Map<string, string[]> => {
    const all = new Map<string, string[]>();
    for (const [name, values] of resources.flatMap((resource) => Object.entries(resource[key])))
      all.set(
        name,
        [...new Set([...(all.get(name) ?? []), ...values])].sort((a, b) => Number(a === '*') - Number(b === '*')),
      );
    return all;
  };
  const [dimensions, regions] = [merged('dimensions'), merged('regions')];
  const regionsOf = (cloud: string): string[] => regions.get(cloud) ?? ['*'];

  // The filters live in the address, so that they last through a reload and can be sent to someone.
  const saved = new URLSearchParams(location.hash.slice(1));
  const scope: Scope = new Map([...saved].filter(([name, value]) => dimensions.get(name)?.includes(value)));
  picker.append(new Option('all', ''));
  for (const { title, status } of resources) picker.append(new Option(`${title} (${status})`));
  picker.selectedIndex = resources[Number(saved.get('_resource')) - 1] ? Number(saved.get('_resource')) : 0;
  search.value = saved.get('_search') ?? '';
  allValues.checked = saved.has('_values');
  const save = (): void => {
    const own = {
      _resource: picker.selectedIndex || '',
      _search: search.value,
      _values: allValues.checked ? 'all' : '',
    };
    const pairs = [
      ...scope,
      ...Object.entries(own)
        .filter(([, value]) => value)
        .map(([name, value]) => [name, String(value)]),
    ];
    history.replaceState(null, '', `#${new URLSearchParams(pairs)}`);
  };

  /** The values of a dimension that a scope may have in a resource, which has `*` for those that it does not list. */
  const chosen = (resource: PageResource, at: Scope, name: string): string[] | undefined => {
    const [value, region] = [at.get(name), at.get('region')];
    if (name === 'cloud')
      return value
        ? [value]
        : region
          ? [...regions.keys()].filter((cloud) => regionsOf(cloud).includes(region))
          : undefined;
    const listed = (name === 'region' && resource.regions[at.get('cloud') ?? '']) || resource.dimensions[name];
    return value === undefined ? undefined : [listed?.includes(value) ? value : '*'];
  };
  const fits = (resource: PageResource, at: Scope, when: When, ifOpen: boolean): boolean =>
    when.some((item) =>
      Object.entries(item).every(
        ([name, values]) => chosen(resource, at, name)?.some((value) => values.includes(value)) ?? ifOpen,
      ),
    );
  const blocksOf = (resource: PageResource, at: Scope, blocks: PageBlock[]): PageBlock[] => {
    const [wanted, clouds] = [search.value.trim().toLowerCase(), Object.keys(resource.regions)];
    if (clouds.length > 0 && !fits(resource, at, [{ cloud: clouds }], true)) return [];
    const isShown = (row: PageRow): boolean =>
      fits(resource, at, row.when ?? [{}], true) &&
      !fits(resource, at, row.unless ?? [], false) &&
      [resource.title, row.path, ...row.lines].some((text) => text.toLowerCase().includes(wanted));
    return blocks
      .filter(({ when }) => fits(resource, at, when, true))
      .map((block) => ({ ...block, rows: block.rows.filter(isShown) }))
      .filter(({ rows }) => rows.length > 0);
  };
  const picked = (): PageResource[] => resources.filter((_, index) => [0, index + 1].includes(picker.selectedIndex));

  const table = (resource: PageResource, rows: PageRow[]): HTMLElement => {
    const fill = (line: string): string =>
      resource.expressions.reduce((text, [expression, name]) => {
        const value = scope.get(name) ?? '*';
        return value === '*' ? text : text.split(` "${expression}"`).join(` ${value}`).split(expression).join(value);
      }, line);
    const isOneScope = Object.keys(resource.dimensions).every((name) => scope.has(name));
    const element = make('table', '');
    for (const { path, label, lines, source, scopes } of rows) {
      const code = make('pre', '');
      for (const line of lines) code.append(make('span', { '+': 'add', '-': 'del' }[line.charAt(0)] ?? '', fill(line)));
      const from = make('td', 'source', source, make('div', '', (!isOneScope && scopes) || ''));
      element.append(make('tr', '', make('td', 'path', label ?? path), make('td', '', code), from));
    }
    return element;
  };

  const drawRows = (allowed = pageSize): void => {
    const output = byId('output');
    output.replaceChildren();
    let room = allowed;
    for (const resource of picked()) {
      const { title, status, warnings, notes, diff, values = [] } = resource;
      const blocks = blocksOf(resource, scope, allValues.checked ? [{ title: '', when: [{}], rows: values }] : diff);
      const hasNotes =
        !allValues.checked &&
        warnings.length + notes.length > 0 &&
        [title, ...warnings, ...notes].join().toLowerCase().includes(search.value.toLowerCase());
      if (
        room > 0 &&
        (blocks.length > 0 || (hasNotes && (scope.size === 0 || diff.length === 0 || warnings.length > 0)))
      ) {
        output.append(
          make('h2', '', title, make('small', '', status)),
          ...warnings.map((text) => make('p', 'note worry', text)),
          ...notes.map((text) => make('p', 'note', text)),
        );
        room--;
      }
      for (const block of blocks) {
        if (room > 0)
          output.append(block.title && make('h3', '', block.title), table(resource, block.rows.slice(0, room)));
        room -= block.rows.length;
      }
    }
    if (room === allowed) output.append(make('p', 'empty', allValues.checked ? 'No values here.' : 'No changes here.'));
    if (room > 0) return;
    const more = make('button', '', 'Show more');
    more.onclick = () => drawRows(allowed * 4);
    output.append(more);
  };

  /** How many paths change in each cloud and region, under the other filters. */
  const drawGrid = (): void => {
    const at = (cloud: string, region?: string): Scope =>
      new Map([
        ...[...scope].filter(([name]) => name !== 'region'),
        ['cloud', cloud],
        ...(region && dimensions.has('region') ? [['region', region] as const] : []),
      ]);
    const countAt = (where: Scope): number =>
      picked().reduce((sum, resource) => {
        const rows = blocksOf(resource, where, resource.diff).flatMap((block) => block.rows);
        return sum + new Set(rows.filter(({ unchanged }) => !unchanged).map(({ path }) => path)).size;
      }, 0);
    const clouds = (dimensions.get('cloud') ?? []).map((cloud) => ({
      cloud,
      cells: regionsOf(cloud)
        .slice(0, 100)
        .map((region) => ({ region, count: countAt(at(cloud, region)) })),
    }));
    const most = Math.max(...clouds.flatMap(({ cells }) => cells.map(({ count }) => count)));
    const button = (label: string, where: Scope, count?: number): HTMLElement => {
      const element = make(
        'button',
        count ? (count === most ? 'most' : 'some') : '',
        label,
        count ? make('b', '', String(count)) : '',
      );
      const isOn = ['cloud', 'region'].every((name) => scope.get(name) === where.get(name));
      element.setAttribute('aria-pressed', String(isOn));
      element.onclick = () => {
        for (const name of ['cloud', 'region']) {
          const value = isOn ? undefined : where.get(name);
          if (value) scope.set(name, value);
          else scope.delete(name);
        }
        draw();
      };
      return element;
    };
    byId('grid').replaceChildren(
      ...clouds.flatMap(({ cloud, cells }) => [
        button(cloud, at(cloud)),
        make(
          'div',
          '',
          ...cells.map(({ region, count }) =>
            button(region !== '*' ? region : cells.length > 1 ? 'any other' : 'any region', at(cloud, region), count),
          ),
        ),
      ]),
    );
  };

  const drawScope = (): void => {
    const controls = [...dimensions].map(([name, all]) => {
      const values = name === 'region' && scope.has('cloud') ? regionsOf(scope.get('cloud') as string) : all;
      if (!values.includes(scope.get(name) as string)) scope.delete(name);
      const select = make('select', '', new Option('all', '')) as HTMLSelectElement;
      for (const value of values) select.append(new Option(value === '*' ? 'any other' : value, value));
      select.name = name;
      select.selectedIndex = values.indexOf(scope.get(name) as string) + 1;
      select.onchange = () => {
        if (select.selectedIndex === 0) scope.delete(name);
        else scope.set(name, select.value);
        draw();
      };
      return make('label', '', name, select);
    });
    byId('scope').replaceChildren(...controls);
  };

  const draw = (): void => {
    drawScope();
    drawGrid();
    drawRows();
    save();
  };
  for (const id of ['resource', 'search', 'view-diff', 'view-values']) byId(id).oninput = draw;
  draw();
}
