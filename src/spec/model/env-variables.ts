// Fills in the references between the lines of env files. Those to `.env` and to the build's environment stay.

import { posix } from 'node:path';
import { groupBy } from '../../util/collections.js';
import { type Entry, getScalarText } from '../../yaml/nodes.js';
import { isSecretFile, isSecretName, isSecretPair } from '../secrets/names.js';
import { fillTemplate, toSpecText, toTemplate } from './compose-template.js';
import type { EnvLine, ParsedEnvFile } from './env-file.js';
import type { EnvVariable } from './model.js';

/** Counts characters toward a limit, and returns false past it. */
export type Spend = (characters: number, at: Entry) => boolean;

/** Lists what a service's env files set. A name is looked up in `.env`, then in `environment`, then in earlier lines. */
export function evaluateEnvFiles(
  files: ParsedEnvFile[],
  dotEnv: Map<string, EnvVariable>,
  environment: Entry[],
  spend: Spend,
): EnvVariable[] {
  const inline = new Map(
    environment.flatMap((entry): [string, EnvVariable][] => {
      const text = getScalarText(entry.value);
      return text === undefined ? [] : [[entry.name, { ...entry, template: toTemplate(text) }]];
    }),
  );
  return evaluateLines(files, dotEnv, spend, (name, earlier) => inline.get(name) ?? earlier);
}

/** Adds the variables of a project's `.env` files to those of the including project, which take precedence. */
export function evaluateDotEnv(
  files: ParsedEnvFile[],
  outer: Map<string, EnvVariable>,
  spend: Spend,
): Map<string, EnvVariable> {
  if (files.length === 0) return outer;
  const lines = groupBy(
    files.flatMap(({ lines }) => lines).filter(({ template }) => template !== undefined),
    ({ name }) => name,
  );
  // A reference stays only if it means the variable's final value, which is a field of its own.
  const variables = evaluateLines(files, outer, spend, (name, earlier, line) => {
    const last = lines.get(name)?.at(-1);
    if (earlier) return earlier.key === last?.key ? undefined : earlier;
    return last && name !== line.name ? null : undefined;
  });
  const assigned = variables.filter(({ template }) => template !== undefined);
  return new Map([...assigned.map((variable) => [variable.name, variable] as const), ...outer]);
}

function evaluateLines(
  files: ParsedEnvFile[],
  outer: Map<string, EnvVariable>,
  spend: Spend,
  find: (name: string, earlier: EnvVariable | undefined, line: EnvLine) => EnvVariable | null | undefined,
): EnvVariable[] {
  const variables: EnvVariable[] = [];
  const assigned = new Map<string, EnvVariable>();
  for (const { file, lines } of files) {
    const isSecret = isSecretFile(posix.basename(file.path));
    for (const line of lines) {
      const variable: EnvVariable = { ...line, isSecret };
      // A name alone keeps an earlier value, unless `.env` has one.
      if (line.template === undefined && assigned.has(line.name) && !outer.has(line.name)) continue;
      if (line.template?.includes('$'))
        fillVariable(variable, outer, spend, (name) => find(name, assigned.get(name), line));
      variables.push(variable);
      if (line.template !== undefined) assigned.set(line.name, variable);
    }
  }
  return variables;
}

function fillVariable(
  variable: EnvVariable,
  outer: Map<string, EnvVariable>,
  spend: Spend,
  find: (name: string) => EnvVariable | null | undefined,
): void {
  const written = variable.template as string;
  const isPassword = variable.isSecret || isSecretName(variable.name);
  const filled = fillTemplate(written, (name) => {
    if (outer.has(name)) return undefined;
    const source = find(name);
    if (source === null) return null;
    // This is often a part of the password. With an empty default it means the same, and is masked as text.
    if (!source) return isPassword && /[a-z]/.test(name) ? `\${${name}:-}` : undefined;
    const template = source.template as string;
    if (!spend(template.length, variable)) return undefined;
    variable.isSecret ||= source.isSecret || isSecretPair(name, template);
    source.isSecret ||= getScalarText(variable.value) === `\${${name}}` && isSecretPair(variable.name, template);
    variable.filledFrom = [...new Set([...(variable.filledFrom ?? []), name, ...(source.filledFrom ?? [])])].slice(
      -100,
    );
    return template;
  });
  if (filled === undefined) return;
  variable.template = filled;
  if (variable.value.kind === 'scalar') variable.value = { ...variable.value, value: toSpecText(filled) };
}
