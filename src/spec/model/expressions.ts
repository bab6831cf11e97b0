/**
 * A reference has the form `$root.path`, as in `$var.size`, `$sys.network.node.externalPorts["80"]` or `$db.out.host`.
 */
export interface VariableReference {
  kind: 'reference';
  root: string;
  path: string;
}

export interface FunctionCall {
  kind: 'call';
  name: string;
  args: Segment[];
}

export type PlatformExpression = VariableReference | FunctionCall;
export type Segment = string | PlatformExpression;

export interface Interpolation {
  segments: Segment[];
  /** True if the value is exactly one expression, in which case it keeps that expression's type. */
  whole: boolean;
}

const BUILTIN_ROOTS = new Set(['var', 'sys', 'secret', 'out', 'tasks']);
const REFERENCE = /^\$([A-Za-z_][\w-]*)\.([\w-]+(?:\.[\w-]+|\[[^[\]]*\])*)$/;
const MAX_EXPRESSION_LENGTH = 2000;
const MAX_CALL_DEPTH = 16;

/** Parses the platform's expressions in a string. Helm, Prometheus and shell expressions remain plain text. */
export function parseInterpolation(text: string): Interpolation | undefined {
  if (!text.includes('$')) return undefined;
  const bare = parseExpression(text);
  if (bare) return { segments: [bare], whole: true };
  // Quotes around a bare expression, escaped or not, convert its value to a string.
  const quoted = text.length < MAX_EXPRESSION_LENGTH && parseExpression(/^\\?"(\$.*?)\\?"$/.exec(text)?.[1] ?? '');
  if (quoted) return { segments: [quoted], whole: false };

  const segments: Segment[] = [];
  let consumed = 0;
  for (const match of text.matchAll(/\{\{([^{}]*)\}\}/g)) {
    const expression = parseExpression((match[1] as string).trim());
    if (!expression) continue;
    if (match.index > consumed) segments.push(text.slice(consumed, match.index));
    segments.push(expression);
    consumed = match.index + match[0].length;
  }
  if (segments.length === 0) return undefined;
  if (consumed < text.length) segments.push(text.slice(consumed));
  return { segments, whole: segments.length === 1 };
}

export function parseExpression(text: string, depth = 0): PlatformExpression | undefined {
  if (!text.startsWith('$') || text.length > MAX_EXPRESSION_LENGTH || depth > MAX_CALL_DEPTH) return undefined;
  const call = /^\$func\.(\w+)\((.*)\)$/s.exec(text);
  if (call) {
    const args = splitArguments(call[2] as string)?.map((arg) => parseExpression(arg, depth + 1) ?? arg);
    return args && { kind: 'call', name: call[1] as string, args };
  }
  const [, root, path] = REFERENCE.exec(text) ?? [];
  if (!root || !path) return undefined;
  return BUILTIN_ROOTS.has(root) || /^(out|var|sys)\./.test(path) ? { kind: 'reference', root, path } : undefined;
}

/** Formats an expression in its canonical form, without braces. */
export function formatExpression(segment: Segment): string {
  if (typeof segment === 'string') return segment;
  if (segment.kind === 'reference') return `$${segment.root}.${segment.path}`;
  return `$func.${segment.name}(${segment.args.map(formatExpression).join(', ')})`;
}

export function wrapInBraces(expression: string): string {
  return `{{ ${expression} }}`;
}

/** Collects the expressions of the segments, including those nested in arguments. */
export function collectExpressions(segments: Segment[]): PlatformExpression[] {
  return segments.flatMap((segment) => {
    if (typeof segment === 'string') return [];
    return segment.kind === 'call' ? [segment, ...collectExpressions(segment.args)] : [segment];
  });
}

/** Checks whether a reference starts with the key of another resource. */
export function isResourceReference({ root }: VariableReference): boolean {
  return !BUILTIN_ROOTS.has(root);
}

export function getFirstPathKey(path: string): string {
  return path.split(/[.[]/, 1)[0] as string;
}

const PLACEHOLDER = new RegExp(
  [
    // `${X}`, `${{ x }}` and `$X`
    /\$\{|\$(?!(?:var|sys|out|secret|func)\.)[A-Za-z_]/,
    // `<x>`, `<>`, `{{X}}`, `__X__` and a run of x
    /<[\w .-]{0,80}>|\{\{ ?(?:env:)?\w{1,80} ?\}\}|__[A-Z_]{2,80}__|[xX]{5}/,
    // Words that ask to be replaced
    /REPLACE[_-]?(?:ME|WITH)|CHANGE_?ME|PLACEHOLDER|\b(?:YOUR|your)[_-]|(?:ACCOUNT|PROJECT|SUBSCRIPTION|TENANT)_(?:ID|NUMBER)(?![\w=])/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** Checks whether a text has a placeholder that CI, or whoever copies the spec, fills in before the build. */
export function hasPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

/** Checks whether CI or the platform decides a text's final value later, so that its format cannot be checked. */
export function isDeferred(text: string): boolean {
  return hasPlaceholder(text) || parseInterpolation(text) !== undefined;
}

function splitArguments(text: string): string[] | undefined {
  const args: string[] = [];
  let [start, depth, quoted] = [0, 0, false];
  for (let index = 0; index < text.length && depth >= 0; index++) {
    const character = text[index] as string;
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      args.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  if (depth !== 0 || quoted) return undefined;
  return text.trim() === '' ? [] : [...args, text.slice(start).trim()];
}
