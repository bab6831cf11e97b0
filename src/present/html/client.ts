/// <reference lib="dom" />
import type { When } from '../../render/when.js';

export interface PageRow {
  path: string;
  /** Each starts with `+`, `-` or a space. */
  lines: string[];
  source: string;
}

export interface PageBlock {
  title: string;
  when: When;
  rows: PageRow[];
}

export interface PageResource {
  title: string;
  status: string;
  notes: string[];
  dimensions: Record<string, string[]>;
  regions: Record<string, string[]>;
  /** Each expression that a dimension fills, with that dimension. */
  expressions: [string, string][];
  diff: PageBlock[];
  values?: (PageRow & { when: When; scopes: string })[];
}

/** Runs in the browser. Its text is put into the page, so it may use nothing from outside itself. */
export function runPage(): void {
  const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
  const resources: PageResource[] = JSON.parse(byId('data').textContent ?? '[]');
  const [picker, search, output] = [
    byId<HTMLSelectElement>('resource'),
    byId<HTMLInputElement>('search'),
    byId('output'),
  ];
  const scope = new Map<string, string>();
  const pageSize = 1000;
  let room = pageSize;

  const make = (tag: string, className: string, ...children: (Node | string)[]): HTMLElement => {
    const element = document.createElement(tag);
    element.className = className;
    element.append(...children);
    return element;
  };
  const current = (): PageResource => resources[picker.selectedIndex] as PageResource;
  const cloudsOf = (region: string): string[] =>
    Object.keys(current().regions).filter((cloud) => current().regions[cloud]?.includes(region));
  const chosen = (name: string): string[] | undefined => {
    const [value, region] = [scope.get(name), scope.get('region')];
    if (value !== undefined) return [value];
    return name === 'cloud' && region !== undefined ? cloudsOf(region) : undefined;
  };
  const holds = (when: When): boolean =>
    when.some((item) =>
      Object.entries(item).every(([name, values]) => chosen(name)?.some((value) => values.includes(value)) ?? true),
    );
  const fill = (line: string): string =>
    current().expressions.reduce((text, [expression, name]) => {
      const value = scope.get(name);
      return value === undefined || value === '*'
        ? text
        : text.split(` "${expression}"`).join(` ${value}`).split(expression).join(value);
    }, line);
  const matches = ({ path }: PageRow): boolean => path.toLowerCase().includes(search.value.trim().toLowerCase());

  const table = (rows: (PageRow & { scopes?: string })[]): HTMLElement => {
    const body = rows.slice(0, Math.max(room, 0)).map(({ path, lines, source, scopes }) => {
      const code = make('pre', '');
      for (const line of lines) code.append(make('span', { '+': 'add', '-': 'del' }[line.charAt(0)] ?? '', fill(line)));
      return make(
        'tr',
        '',
        make('td', 'path', path),
        make('td', '', code),
        make('td', 'source', source, make('div', '', scopes ?? '')),
      );
    });
    room -= rows.length;
    const element = make('table', '');
    for (const row of body) element.append(row);
    return element;
  };

  const show = (rowsAllowed = pageSize): void => {
    const { diff, values, notes, dimensions } = current();
    room = rowsAllowed;
    output.replaceChildren(...notes.map((note) => make('p', 'note', note)));
    if (byId<HTMLInputElement>('view-values').checked) {
      const oneScope = Object.keys(dimensions).every((name) => scope.has(name));
      const rows = values
        ?.filter((row) => holds(row.when) && matches(row))
        .map((row) => (oneScope ? { ...row, scopes: '' } : row));
      output.append(
        rows?.length
          ? table(rows)
          : make('p', 'empty', values ? 'No values here.' : 'The values of this resource are not available.'),
      );
    } else {
      const blocks = diff
        .filter(({ when }) => holds(when))
        .map((block) => ({ ...block, rows: block.rows.filter(matches) }));
      for (const { title, rows } of blocks) {
        if (rows.length > 0 && room > 0) output.append(make('h3', '', title), table(rows));
        else room -= rows.length;
      }
      if (room === rowsAllowed && (diff.length > 0 || notes.length === 0))
        output.append(make('p', 'empty', 'No changes here.'));
    }
    if (room >= 0) return;
    const more = make('button', '', `Show more (${-room} left)`);
    more.onclick = () => show(rowsAllowed * 4);
    output.append(more);
  };

  const drawScope = (): void => {
    const { dimensions, regions } = current();
    const controls = Object.entries(dimensions).map(([name, all]) => {
      const values = (name === 'region' && regions[scope.get('cloud') ?? '']) || all;
      if (!values.includes(scope.get(name) as string)) scope.delete(name);
      const select = make(
        'select',
        '',
        new Option('all', ''),
        ...values.map((value) => new Option(value === '*' ? 'any other' : value, value)),
      ) as HTMLSelectElement;
      select.name = name;
      select.selectedIndex = values.indexOf(scope.get(name) as string) + 1;
      select.onchange = () => {
        if (select.selectedIndex === 0) scope.delete(name);
        else scope.set(name, select.value);
        if (name === 'cloud') drawScope();
        else show();
      };
      return make('label', '', name, select);
    });
    byId('scope').replaceChildren(...controls);
    show();
  };

  for (const { title, status } of resources) picker.append(new Option(`${title} (${status})`));
  picker.selectedIndex = Math.max(
    0,
    resources.findIndex(({ status }) => status !== 'unchanged'),
  );
  picker.onchange = () => {
    scope.clear();
    drawScope();
  };
  for (const id of ['search', 'view-diff', 'view-values']) byId(id).oninput = () => show();
  drawScope();
}
