// Parses the `WWW-Authenticate` header of a registry.

export type Challenge = { scheme: 'basic' } | { scheme: 'bearer'; realm: URL; service?: string; scopes: string[] };

const MAX_LENGTH = 4000;
/** A name and a quoted or bare value. It is sticky, so text inside a value is never taken for a parameter. */
const PARAMETER = /[\s,]*([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,"]*))/gy;

/** As in Helm, only the first challenge counts. Returns undefined if it cannot be answered. */
export function parseChallenge(header: string): Challenge | undefined {
  if (/^basic\b/i.test(header)) return { scheme: 'basic' };
  if (!/^bearer\s/i.test(header)) return undefined;
  const parameters = new Map(
    [...header.slice('bearer'.length, MAX_LENGTH).matchAll(PARAMETER)].map(([, name = '', quoted = '', bare]) => [
      name.toLowerCase(),
      bare ?? quoted.replace(/\\(.)/g, '$1'),
    ]),
  );
  const realm = parameters.get('realm') ?? '';
  if (!URL.canParse(realm)) return undefined;
  const scopes = parameters.get('scope')?.match(/\S+/g) ?? [];
  return { scheme: 'bearer', realm: new URL(realm), service: parameters.get('service'), scopes };
}
