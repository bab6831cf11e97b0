// Finds one chart in an `index.yaml`. A real index can be tens of megabytes, so only the entry needed is parsed.

import { getChildValue, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { nodeToValue } from '../../../spec/secrets/embedded.js';
import { LIMITS } from '../../../util/limits.js';
import { parseLeniently } from '../../../yaml/parse.js';
import { createSourceFromText } from '../../../yaml/places.js';
import { ChartError } from '../chart/chart.js';

interface IndexEntry {
  version: string;
  /** Parses the entry. It is called only for the chosen version. */
  getDetails(): Value | undefined;
}

/** Maps each chart's name to a function that lists its versions. */
export type RepositoryIndex = Map<string, () => IndexEntry[]>;

export function parseRepositoryIndex(content: string): RepositoryIndex {
  const text = content.replace(/^\ufeff/, '');
  return (!text.trimStart().startsWith('{') && sliceIndex(text)) || parseWholeIndex(text);
}

/** Splits an index by indentation, if it has the block layout that Helm writes. Returns undefined for any other. */
function sliceIndex(text: string): RepositoryIndex | undefined {
  const heading = /^entries:[ \t]*\r?\n(?=( +)[^\s#])/m.exec(text);
  if (!heading) return undefined;
  const rest = text.slice(heading.index + heading[0].length);
  const body = rest.slice(0, /^[^\s#]/m.exec(rest)?.index);
  // Entries that share a YAML anchor cannot be parsed separately.
  if (/^ +(- |[\w-]+: )[&*]\w+\r?$/m.test(body) && text.length <= LIMITS.fileBytes) return undefined;

  const index: RepositoryIndex = new Map();
  for (const section of body.split(new RegExp(`^(?=${heading[1]}[^\\s#-])`, 'm'))) {
    const [header, name] = /^ +["']?([^\s"':]+)["']?:[ \t]*(?:\[\]|null)?\r?(?:\n|$)/.exec(section) ?? [];
    if (!header || !name) return undefined;
    index.set(name, () => sliceVersions(section.slice(header.length)));
  }
  return index;
}

function sliceVersions(list: string): IndexEntry[] {
  const indent = /^( *)- /m.exec(list)?.[1];
  if (indent === undefined) return [];
  const versionLine = new RegExp(`^${indent}[- ] version: +["']?([^\\s"']+)`, 'm');
  return list.split(new RegExp(`^(?=${indent}- )`, 'm')).flatMap((item) => {
    const getDetails = (): Value | undefined => (parseIndexYaml(item) as Value[] | undefined)?.[0];
    const version = versionLine.exec(item)?.[1] ?? getChildValue(getDetails(), 'version');
    return version === undefined ? [] : { version: String(version), getDetails };
  });
}

function parseWholeIndex(text: string): RepositoryIndex {
  let data: Value | undefined;
  try {
    data = JSON.parse(text);
  } catch {
    data = text.length <= LIMITS.fileBytes ? parseIndexYaml(text) : undefined;
  }
  const entries = getChildValue(data, 'entries');
  if (!isValueMap(entries)) throw new ChartError("the repository's `index.yaml` is not a chart index");
  const toEntry = (item: Value): IndexEntry => ({
    version: String(getChildValue(item, 'version')),
    getDetails: () => item,
  });
  return new Map(
    Object.entries(entries).map(([name, items]) => [name, () => (Array.isArray(items) ? items.map(toEntry) : [])]),
  );
}

function parseIndexYaml(text: string): Value | undefined {
  // Digests and versions are quoted first, so that one that looks like a number stays a string.
  const quoted = text.replace(/^([ -]+(?:digest|version): )([\w.+-]+)(\r?)$/gm, '$1"$2"$3');
  const { root } = parseLeniently(createSourceFromText('index.yaml', quoted));
  return root && nodeToValue(root);
}
