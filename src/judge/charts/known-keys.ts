// Which keys a chart may read. Whatever is in doubt counts as known: a false alarm costs more than a miss.

import { type Chart, withSubcharts } from '../../chart/chart.js';
import { valueAt, withImports } from '../../chart/coalesce.js';
import { cached, memoize } from '../../collections.js';
import { childOf, fingerprint, isValueMap, type Value } from '../../render/values.js';

export interface Keys {
  children: Map<string, Keys>;
  /** Any key below is fine, as in a map that is passed to `toYaml`. */
  open: boolean;
  /** Set where templates reach the values in ways that cannot be followed: every word in those templates. */
  words?: Set<string>;
}

const VALUES_USE =
  /(\b(?:if|if not|index|get|hasKey|toYaml|toJson|toPrettyJson|toRawJson|toToml|range)\s{1,8})?\(?(?:\$\w{0,80})?(?:\.\w{1,80}){0,3}?\.Values\b((?:\.\w+)*)/g;
const DEEPEST_SCHEMA = 24;
const MOST_SCHEMA_VISITS = 200_000;

export const knownKeys = memoize((chart: Chart): Keys => {
  const root = keysOf(chart, definersIn(chart));
  shareGlobals(root, chart, at(root, ['global']));
  return root;
});

export function at(keys: Keys, path: readonly string[]): Keys {
  return path.reduce((node, key) => cached(node.children, key, () => ({ children: new Map(), open: false })), keys);
}

/** The keys that some texts read through `.Values`. */
export function addTemplateUses(root: Keys, templates: string[]): void {
  let untraceable = false;
  const tested: Keys[] = [];
  for (const template of templates.filter((one) => one.includes('.Values'))) {
    const text = template.replaceAll('\\"', '"').replace(/\.Subcharts\.(\w{1,80})\.Values/g, '.Values.$1');
    for (const match of text.matchAll(VALUES_USE)) {
      const [written, before = '', steps = ''] = match;
      const verb = before.trim();
      const after = text.slice(match.index + written.length, match.index + written.length + 400);
      const literals = /^(index|get|hasKey)$/.test(verb)
        ? [...(/^(?: +"[^"]*")+/.exec(after)?.[0] ?? '').matchAll(/"([^"]*)"/g)].map(([, key]) => key as string)
        : [];
      const path = [
        ...steps
          .split('.')
          .slice(1)
          .filter((step) => step !== 'AsMap'),
        ...literals,
      ];
      // Only a bare test of a map leaves its keys unread.
      const onlyTested = verb.startsWith('if') && /^ *-?\}\}/.test(after);
      if (path.length > 0 && onlyTested) tested.push(at(root, path));
      else if (path.length > 0) at(root, path).open = true;
      else if (
        /^(to|range)/.test(verb) ||
        /^ *\| *to(Yaml|Json)/.test(after) ||
        /range [^}]*$/.test(text.slice(Math.max(0, match.index - 60), match.index))
      )
        root.open = true;
      else untraceable ||= !onlyTested;
    }
  }
  // Any key switches on a map that has none of its own.
  for (const keys of tested) keys.open ||= keys.children.size === 0;
  // `index . "Values"` reaches the values without naming them so.
  untraceable ||= templates.some((text) => /\b(index|get) +[.$] +"Values"/.test(text));
  if (untraceable)
    root.words = new Set([...(root.words ?? []), ...templates.flatMap((text) => text.match(/[\w-]+/g) ?? [])]);
}

function keysOf(chart: Chart, definers: Map<string, string[]>): Keys {
  const root: Keys = { children: new Map(), open: false };
  addDefaults(root, withImports(chart));
  addSchema(root, chart.schema);
  // Named templates are shared, so those of a library run on the values of the chart that calls them.
  const reached = new Set([...chart.templates, ...libraryTemplates(chart)]);
  for (const text of reached)
    for (const [, name = ''] of text.matchAll(/\b(?:include|template)\s{1,9}"([^"]{1,200})"/g))
      for (const definer of definers.get(name) ?? []) reached.add(definer);
  addTemplateUses(root, [...reached]);

  for (const { key, chart: subchart, conditions, tags, imports } of chart.dependencies) {
    if (subchart) merge(at(root, [key]), keysOf(subchart, definers));
    else at(root, [key]).open = true;
    // What the parent gives it may go through its `tpl`.
    addTemplateUses(at(root, [key]), [fingerprint(childOf(chart.defaults, key))]);
    for (const path of [...conditions, ...tags.map((tag) => ['tags', tag]), ...imports.map(({ parent }) => parent)]) {
      if (path.length > 0) at(root, path).open = true;
    }
    // A chart that is not at hand may be a library, and may read any global.
    if (!subchart) {
      at(root, ['global']).open = true;
      root.words ??= new Set(chart.templates.flatMap((text) => text.match(/[\w-]+/g) ?? []));
    }
    const nestedTags = root.children.get(key)?.children.get('tags');
    if (nestedTags) merge(at(root, ['tags']), nestedTags);
  }
  return root;
}

/** All of them, since a library's templates are often called by computed names. */
function libraryTemplates({ dependencies }: Chart): string[] {
  return dependencies.flatMap(({ chart }) => (chart?.library ? [...chart.templates, ...libraryTemplates(chart)] : []));
}

/** For the name of each template, the files that define it. */
function definersIn(chart: Chart): Map<string, string[]> {
  const definers = new Map<string, string[]>();
  for (const text of withSubcharts(chart).flatMap(({ templates }) => templates))
    for (const [, name = ''] of text.matchAll(/\bdefine\s{1,9}"([^"]{1,200})"/g))
      cached(definers, name, () => []).push(text);
  return definers;
}

/** `global` is one map that every chart sees, so a key in it is known if any of them knows it. */
function shareGlobals(keys: Keys, chart: Chart, shared: Keys): void {
  const own = keys.children.get('global');
  if (own && own !== shared) merge(shared, own);
  shared.open ||= keys.open || keys.words !== undefined;
  keys.children.set('global', shared);
  for (const { key, chart: subchart } of chart.dependencies)
    if (subchart) shareGlobals(at(keys, [key]), subchart, shared);
}

function merge(target: Keys, source: Keys): void {
  target.open ||= source.open;
  if (source.words) target.words = new Set([...(target.words ?? []), ...source.words]);
  for (const [key, child] of source.children) merge(at(target, [key]), child);
}

function addDefaults(keys: Keys, defaults: Value): void {
  for (const [key, value] of Object.entries(isValueMap(defaults) ? defaults : {})) {
    const child = at(keys, [key]);
    child.open ||= !isValueMap(value) || Object.keys(value).length === 0;
    addDefaults(child, value);
  }
}

function addSchema(root: Keys, text: string | undefined): void {
  let top: Value;
  try {
    top = JSON.parse(text ?? '');
  } catch {
    return;
  }
  let visits = 0;
  const visit = (keys: Keys, schema: Value | undefined, depth: number): void => {
    if (!isValueMap(schema)) return;
    if (depth > DEEPEST_SCHEMA || ++visits > MOST_SCHEMA_VISITS) {
      keys.open = true;
      return;
    }
    const { $ref, properties, patternProperties, additionalProperties } = schema;
    if (typeof $ref === 'string' && $ref.startsWith('#/'))
      visit(keys, valueAt(top, $ref.split('/').slice(1)), depth + 1);
    const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => childOf(schema, name) ?? []);
    for (const branch of branches) visit(keys, branch, depth + 1);
    for (const [key, child] of Object.entries(isValueMap(properties) ? properties : {}))
      visit(at(keys, [key]), child, depth + 1);

    const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
    const saysNothing =
      !properties && !$ref && branches.length === 0 && additionalProperties !== false && !schema.required;
    const invitesMore = patternProperties !== undefined || isValueMap(additionalProperties);
    keys.open ||= remote || invitesMore || (keys !== root && saysNothing && keys.children.size === 0);
  };
  visit(root, top, 0);
}
