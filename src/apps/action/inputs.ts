import { getInput, getMultilineInput } from '@actions/core';
import { parseMatrix } from '../../core/settings/matrix.js';
import type { Settings, TextForm } from '../../core/settings/settings.js';
import { API_VERSION, demand, KUBE_VERSION, ORIGIN } from '../../core/settings/settings.js';
import { type Credential, parseCredentials } from '../../source/access.js';
import { confine } from '../../source/tree.js';
import { UsageError } from '../../util/errors.js';
import { listOf } from '../../util/words.js';
import { startOf } from '../../yaml/places.js';

export interface Inputs {
  token: string;
  /** Absent for the default, under either ending. */
  config?: string;
  credentials: Credential[];
  sarifFile?: string;
  htmlFile?: string;
  apiSeconds: number;
  helm?: string;
  /** Only those that the workflow sets, so that the file can supply the rest. */
  settings: Partial<Settings>;
}

const DEFAULT_API_SECONDS = 15;

export function readInputs(): Inputs {
  const named = text('config');
  const config = named && confine(named);
  const apiSeconds = Number(text('api-timeout') ?? DEFAULT_API_SECONDS);
  if (named && !config) throw new UsageError('The input config takes a path inside the repository.');
  if (!(apiSeconds > 0)) throw new UsageError('The input api-timeout takes a number of seconds.');
  const matrix = text('matrix');
  const specs = getMultilineInput('specs').filter(Boolean);
  return {
    token: getInput('github-token'),
    config,
    credentials: ['git-credentials', 'chart-credentials'].flatMap((name) =>
      parseCredentials(getInput(name), `The input ${name}`),
    ),
    sarifFile: text('sarif-file'),
    htmlFile: text('html-file'),
    apiSeconds,
    helm: text('helm-path') ?? process.env.SCOPEDIFF_HELM,
    settings: {
      specs: specs.length > 0 ? specs : undefined,
      specsAt: specs.length > 0 ? startOf('input specs') : undefined,
      matrix:
        matrix === undefined
          ? undefined
          : parseMatrix(getInput('matrix', { trimWhitespace: false }), 'The input matrix'),
      comment: choice('comment', ['auto', 'always', 'never']),
      commentId: text('comment-id'),
      failOn: choice('fail-on', ['error', 'warning', 'never']),
      review: flag('review'),
      onlyNew: flag('only-new'),
      charts: flag('charts'),
      strictOrigins: flag('strict-origins'),
      checkRun: flag('check-run'),
      labels: flag('labels'),
      failOnBreaking: flag('fail-on-breaking'),
      acceptLabel: text('accept-label'),
      allowOrigins: lines('allow-origins', ORIGIN),
      manifests: flag('manifests'),
      kubeVersion: lines('kube-version', KUBE_VERSION)?.[0],
      apiVersions: lines('api-versions', API_VERSION),
    },
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function lines(name: string, form: TextForm): string[] | undefined {
  const given = getMultilineInput(name).filter(Boolean);
  return given.length > 0 ? given.map((line) => demand(`The input ${name}`, form, line)) : undefined;
}

function choice<T extends string>(name: string, choices: T[]): T | undefined {
  const value = text(name)?.toLowerCase();
  if (value === undefined || choices.includes(value as T)) return value as T | undefined;
  throw new UsageError(`The input ${name} is ${listOf(choices, 'or')}, not ${value}.`);
}

function flag(name: string): boolean | undefined {
  const value = choice(name, ['true', 'false']);
  return value === undefined ? undefined : value === 'true';
}
