// Finds one chart in an `index.yaml`. A real one has tens of megabytes, far too many to parse for one entry.

import { childOf, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { LIMITS } from '../../../util/limits.js';
import { parseLeniently } from '../../../yaml/parse.js';
import { sourceOfText } from '../../../yaml/places.js';
import { ChartFailure } from '../chart/chart.js';
import { plainValue } from './read.js';

export interface IndexEntry {
  version: string;
  /** Parsed only for the version that is chosen. */
  details(): Value | undefined;
}

/** For each chart's name, a function that lists its versions. */
export type Index = Map<string, () => IndexEntry[]>;

export function readIndex(written: string): Index {
  const text = written.replace(/^\ufeff/, '');
  return (!text.trimStart().startsWith('{') && sliced(text)) || whole(text);
}

/** Cuts the block layout that Helm writes at its indentation. Gives nothing for any other layout. */
function sliced(text: string): Index | undefined {
  const heading = /^entries:[ \t]*\r?\n(?=( +)[^\s#])/m.exec(text);
  if (!heading) return undefined;
  const rest = text.slice(heading.index + heading[0].length);
  const body = rest.slice(0, /^[^\s#]/m.exec(rest)?.index);
  // An anchor ties one entry to another.
  if (/^ +(- |[\w-]+: )[&*]\w+\r?$/m.test(body) && text.length <= LIMITS.fileBytes) return undefined;

  const index: Index = new Map();
  for (const section of body.split(new RegExp(`^(?=${heading[1]}[^\\s#-])`, 'm'))) {
    const [header, name] = /^ +["']?([^\s"':]+)["']?:[ \t]*(?:\[\]|null)?\r?(?:\n|$)/.exec(section) ?? [];
    if (!header || !name) return undefined;
    index.set(name, () => versionsIn(section.slice(header.length)));
  }
  return index;
}

function versionsIn(list: string): IndexEntry[] {
  const indent = /^( *)- /m.exec(list)?.[1];
  if (indent === undefined) return [];
  const versionLine = new RegExp(`^${indent}[- ] version: +["']?([^\\s"']+)`, 'm');
  return list.split(new RegExp(`^(?=${indent}- )`, 'm')).flatMap((item) => {
    const details = (): Value | undefined => (parse(item) as Value[] | undefined)?.[0];
    const version = versionLine.exec(item)?.[1] ?? childOf(details(), 'version');
    return version === undefined ? [] : { version: String(version), details };
  });
}

function whole(text: string): Index {
  let data: Value | undefined;
  try {
    data = JSON.parse(text);
  } catch {
    data = text.length <= LIMITS.fileBytes ? parse(text) : undefined;
  }
  const entries = childOf(data, 'entries');
  if (!isValueMap(entries)) throw new ChartFailure("the repository's `index.yaml` is not a chart index");
  const toEntry = (item: Value): IndexEntry => ({ version: String(childOf(item, 'version')), details: () => item });
  return new Map(
    Object.entries(entries).map(([name, items]) => [name, () => (Array.isArray(items) ? items.map(toEntry) : [])]),
  );
}

function parse(text: string): Value | undefined {
  // Nothing that is read from an index is a number, not even a digest that happens to look like one.
  const quoted = text.replace(/^([ -]+(?:digest|version): )([\w.+-]+)(\r?)$/gm, '$1"$2"$3');
  return plainValue(parseLeniently(sourceOfText('index.yaml', quoted)).root);
}
