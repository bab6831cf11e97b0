// Helm's output as documents, which are parsed only when they differ, and as Kubernetes objects.

import { createHash } from 'node:crypto';
import { childOf, fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { dataOf } from '../../../spec/secrets/embedded.js';
import { cached, memoize } from '../../../util/collections.js';
import { parseYaml } from '../../../yaml/parse.js';
import { sourceOfText } from '../../../yaml/places.js';
import { valueAt } from '../chart/coalesce.js';

/** Two documents with the same text and source are one object. */
export interface Document {
  text: string;
  /** The template that gave it. */
  source: string;
}

export interface KubeObject {
  /** Its group, kind, namespace and name. */
  id: string;
  apiVersion: string;
  kind: string;
  name: string;
  /** Absent in the release's own. */
  namespace?: string;
  source: string;
  /** A hook is made anew each time, and what is in `crds/` is only ever installed. */
  isUpgraded: boolean;
  body: ValueMap;
}

export const CRD = 'CustomResourceDefinition';

export function splitDocuments(output: string, known: Map<string, Document>): Document[] {
  let source = '';
  return output.split(/^---[ \t\r]*$/m).flatMap((part) => {
    // A file of CRDs is named once, above its first document.
    source = /^\s*# Source: (.*)/.exec(part)?.[1] ?? source;
    const text = `${part.trim()}\n`;
    return /^[ \t]*[^#\s]/m.test(text)
      ? cached(known, source + text, () => ({ text: part.replace(/^\n/, ''), source }))
      : [];
  });
}

/** The objects of a document as Helm printed them. */
export const bodiesOf = memoize(({ text, source }: Document): ValueMap[] => {
  const { root } = parseYaml(sourceOfText(source, text));
  // Helm does not read what is in `crds/`, so it may be anything. It still counts when it changes.
  const body = root ? dataOf(root) : { kind: 'unreadable file', metadata: { name: source }, content: digest(text) };
  const items = /List$/.test(String(childOf(body, 'kind'))) ? childOf(body, 'items') : undefined;
  return (Array.isArray(items) ? items : [body]).filter(isValueMap);
});

export function objectOf(body: ValueMap, source: string, releaseNamespace: string): KubeObject {
  const text = (...path: string[]): string => String(valueAt(body, path) ?? '');
  const [apiVersion, kind] = [text('apiVersion'), text('kind')];
  const name = text('metadata', 'name') || text('metadata', 'generateName');
  const namespace = text('metadata', 'namespace') || releaseNamespace;
  return {
    id: [apiVersion.split('/').slice(0, -1), kind, namespace, name].join('\n'),
    apiVersion,
    kind,
    name,
    namespace: namespace === releaseNamespace ? undefined : namespace,
    source,
    isUpgraded: !text('metadata', 'annotations', 'helm.sh/hook') && !isInCrds(source),
    body,
  };
}

export function isInCrds(source: string): boolean {
  return /^[^/]+\/(charts\/[^/]+\/)*crds\//.test(source);
}

/** Helm reads this from the live object, so only the base's counts. */
export function hasKeepPolicy({ body }: KubeObject): boolean {
  return valueAt(body, ['metadata', 'annotations', 'helm.sh/resource-policy']) === 'keep';
}

/** The form in which an object is compared: a Secret's data decoded, and binary data and a CRD's schemas summed up. */
export const comparable = memoize((body: ValueMap): ValueMap => {
  const { data, binaryData, spec } = body;
  if (body.kind === 'Secret' && isValueMap(data)) {
    const decode = (value: Value): Value =>
      typeof value === 'string' && /^[A-Za-z\d+/\s]*=*\s*$/.test(value) && value.replace(/\s/g, '').length % 4 === 0
        ? Buffer.from(value, 'base64').toString('latin1')
        : value;
    return { ...body, data: Object.fromEntries(Object.entries(data).map(([key, value]) => [key, decode(value)])) };
  }
  if (body.kind === 'ConfigMap' && isValueMap(binaryData)) {
    const entries = Object.entries(binaryData).map(([key, value]) => [key, digest(String(value))]);
    return { ...body, binaryData: Object.fromEntries(entries) };
  }
  if (body.kind !== CRD || !isValueMap(spec)) return body;
  const summed = (part: Value): Value => {
    if (Array.isArray(part)) return part.map(summed);
    if (!isValueMap(part)) return part;
    const isBulky = (key: string): boolean => /^(schema|validation|additionalPrinterColumns)$/.test(key);
    return Object.fromEntries(
      Object.entries(part).map(([key, child]) => [key, isBulky(key) ? digest(fingerprint(child)) : summed(child)]),
    );
  };
  return { ...body, spec: summed(spec) };
});

function digest(text: string): string {
  return `(digest ${createHash('sha256').update(text).digest('hex').slice(0, 8)})`;
}
