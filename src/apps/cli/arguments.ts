import { parseArgs } from 'node:util';
import type { ValidateOptions } from '../../core/commands/commands.js';
import type { DiffOptions } from '../../core/commands/options.js';
import type { InspectOptions } from '../../core/commands/queries.js';
import type { FailOn } from '../../core/settings/settings.js';
import { REPORTERS } from '../../reporters/index.js';
import { UsageError } from '../../util/errors.js';
import { listOf, nearest } from '../../util/words.js';

const text = { type: 'string' } as const;
const texts = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;

const FLAGS = {
  all: flag,
  'allow-origin': texts,
  action: text,
  'api-versions': texts,
  base: text,
  branch: text,
  charts: flag,
  cloud: text,
  config: text,
  'fail-on': text,
  fix: flag,
  force: flag,
  format: text,
  head: text,
  help: { type: 'boolean', short: 'h' },
  'kube-version': text,
  manifests: flag,
  matrix: text,
  offline: flag,
  'only-new': flag,
  region: text,
  repo: texts,
  resource: text,
  scope: texts,
  'strict-origins': flag,
  tracked: flag,
  version: { type: 'boolean', short: 'v' },
  workflow: texts,
} as const;

const FORMAT_NICKNAMES = new Map<string | undefined, string>([
  ['md', 'markdown'],
  ['yml', 'yaml'],
]);

const REPORT_FORMATS = REPORTERS.map(({ id }) => id);

const COMMON =
  'help version format fail-on offline allow-origin strict-origins repo branch config matrix charts scope cloud region';

const RENDERING = `${COMMON} manifests kube-version api-versions`;

/** For each command: its formats with the default first, its operands, and its flags. */
export const COMMANDS = {
  validate: { formats: REPORT_FORMATS, operands: '', flags: `${RENDERING} fix tracked` },
  diff: { formats: REPORT_FORMATS, operands: '', flags: `${RENDERING} base head only-new resource` },
  render: { formats: ['yaml', 'json', 'text'], operands: 'FILE', flags: `${RENDERING} resource all` },
  explain: { formats: ['text', 'json'], operands: 'FILE VALUE.PATH', flags: `${COMMON} resource all` },
  scopes: { formats: ['text', 'json'], operands: 'FILE', flags: `${COMMON} resource all` },
  rules: { formats: ['text', 'json'], operands: '', flags: 'help version format offline config' },
  init: { formats: ['text'], operands: '', flags: 'help version offline workflow action force' },
};
export type Command = keyof typeof COMMANDS;

export interface Invocation {
  command?: Command;
  operands: string[];
  format: string;
  help?: boolean;
  version?: boolean;
  options: ValidateOptions & DiffOptions & InspectOptions;
  init: { workflows?: string[]; action?: string; force?: boolean };
}

export function parseArguments(args: string[]): Invocation {
  const { values, positionals } = parseFlags(args);
  const asksForHelp = positionals[0] === 'help';
  const [name, ...operands] = asksForHelp ? positionals.slice(1) : positionals;
  const command = name === undefined ? undefined : (choose('The command', name, Object.keys(COMMANDS)) as Command);
  const help = values.help || asksForHelp;
  const { formats = ['text'], operands: needed = '', flags } = command ? COMMANDS[command] : {};
  if (command && !help) {
    const foreign = Object.keys(values).find((key) => !flags?.split(' ').includes(key));
    if (foreign) throw new UsageError(`${command} has no option --${foreign}. See scopediff ${command} --help.`);
    if (needed && operands.length !== needed.split(' ').length)
      throw new UsageError(`Usage: scopediff ${command} ${needed} [options]`);
  }

  const pins = (values.scope ?? []).map((pin): [string, string] => {
    const sign = pin.indexOf('=');
    if (sign < 1) throw new UsageError(`--scope takes DIMENSION=VALUE, such as var.tier=pro, not ${pin}.`);
    return [pin.slice(0, sign), pin.slice(sign + 1)];
  });
  const failOn = values['fail-on'];
  return {
    command,
    operands,
    format: choose('--format', FORMAT_NICKNAMES.get(values.format) ?? values.format ?? (formats[0] as string), formats),
    help,
    version: values.version,
    options: {
      ...values,
      paths: operands,
      scope: Object.fromEntries(pins),
      failOn: failOn === undefined ? undefined : (choose('--fail-on', failOn, ['error', 'warning', 'never']) as FailOn),
      onlyNew: values['only-new'],
      allowOrigins: values['allow-origin'],
      kubeVersion: values['kube-version'],
      apiVersions: values['api-versions'],
      strictOrigins: values['strict-origins'],
    },
    init: { workflows: values.workflow, action: values.action, force: values.force },
  };
}

export function choose(subject: string, value: string, choices: string[]): string {
  if (choices.includes(value)) return value;
  const intended = nearest(value, choices);
  throw new UsageError(
    `${subject} is ${listOf(choices, 'or', 100)}, not ${value}.${intended ? ` Did you mean ${intended}?` : ''}`,
  );
}

function parseFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const written = /'(-[\w-]+)/.exec(message)?.[1] ?? '';
    if (code !== 'ERR_PARSE_ARGS_UNKNOWN_OPTION')
      throw new UsageError(`${message.split('\n')[0]?.replace(/\.$/, '')}.`);
    const intended = nearest(written, Object.keys(FLAGS));
    throw new UsageError(
      `There is no option ${written}. ${intended ? `Did you mean --${intended}?` : 'See scopediff --help.'}`,
    );
  }
}
