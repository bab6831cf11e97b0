import { collectPins } from '../../core/query/pins.js';
import type { Scope } from '../../spec/scopes/scopes.js';
import { parsePath } from '../../spec/scopes/values.js';
import { UsageError } from '../../util/errors.js';

export type SlashCommand =
  | { name: 'help'; problem?: string }
  | ({ pins: Scope; resource?: string; file?: string } & ({ name: 'render' } | { name: 'explain'; path: string[] }));

export const COMMAND_HELP = 'Try `/scopediff explain <value.path>` or `/scopediff render cloud=aws region=us-east-1`.';

const MAX_COMMAND_LENGTH = 1000;

/** Parses the `/scopediff` slash command on the first line of a comment, if there is one. */
export function parseSlashCommand(body: string): SlashCommand | undefined {
  const line = (body.trimStart().split(/[\r\n]/, 1)[0] as string).trimEnd();
  if (!/^\/scopediff(\s|$)/.test(line)) return undefined;
  const [, name, ...words] = (
    line.length > MAX_COMMAND_LENGTH ? [] : (line.match(/(?:[^\s"]|"[^"]*")+/g) ?? [])
  ) as string[];
  const path = name === 'explain' ? parsePath(words.shift()?.replace(/^`(.*)`$/, '$1') ?? '') : undefined;
  if (!words.every((word) => word.indexOf('=') > 0)) return { name: 'help' };

  let pins: Scope;
  try {
    pins = collectPins(
      words.map((word) => [
        word.slice(0, word.indexOf('=')),
        word.slice(word.indexOf('=') + 1).replace(/^"(.*)"$/, '$1'),
      ]),
    );
  } catch (error) {
    if (error instanceof UsageError) return { name: 'help', problem: error.message };
    throw error;
  }
  const selection = { pins, resource: pins.get('resource'), file: pins.get('file') };
  pins.delete('resource');
  pins.delete('file');
  if (name === 'render') return { name, ...selection };
  return path ? { name: 'explain', path, ...selection } : { name: 'help' };
}
