// Runs `git fetch` and `git ls-remote` in temporary repositories, with limits on time and size.

import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '../util/limits.js';
import { type Credential, toBasicAuthorization } from './access.js';
import { bareRepositories, buildGitEnvironment, git, loadChildProcess } from './git.js';

export interface GitFetchResult {
  status: 'fetched' | 'no-revision' | 'unadvertised' | 'denied' | 'timed-out' | 'too-large' | 'failed' | 'redirected';
  /** The target of a redirect. */
  location?: string;
  /** The first line of git's error message. */
  reason?: string;
  output?: string;
}

export interface GitFetchOptions {
  credential?: Credential;
  /** Whether git may use the user's credential helpers. */
  useUserCredentials?: boolean;
  /** The number of commits of history to fetch. The default is 1. */
  depth?: number;
  seconds?: number;
  bytes?: number;
}

export const FULL_HISTORY_DEPTH = 2 ** 31 - 1;

/** Creates an empty bare repository, which is deleted when the process exits. */
export function createTempRepository(objectFormat?: string): string {
  if (bareRepositories.size === 0) {
    process.once('exit', () => {
      for (const folder of bareRepositories) rmSync(folder, { recursive: true, force: true });
    });
  }
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'scopediff-'));
  bareRepositories.add(folder);
  git(folder, [
    'init',
    '--bare',
    '--quiet',
    '--template=',
    ...(objectFormat ? [`--object-format=${objectFormat}`] : []),
  ]);
  return folder;
}

export function gitFetch(
  repository: string,
  url: string,
  refspecs: string[],
  options: GitFetchOptions,
): Promise<GitFetchResult> {
  const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', `--depth=${options.depth ?? 1}`];
  return runRemoteCommand(repository, ['fetch', ...flags, '--', url, ...refspecs], options);
}

export function gitListRemote(
  repository: string,
  url: string,
  reference: string,
  options: GitFetchOptions,
): Promise<GitFetchResult> {
  return runRemoteCommand(repository, ['ls-remote', '--', url, reference], options);
}

/** Runs git against a server, within the time and size limits. Redirects are reported, never followed. */
async function runRemoteCommand(repository: string, args: string[], options: GitFetchOptions): Promise<GitFetchResult> {
  const { seconds = LIMITS.fetchSeconds, bytes = LIMITS.fetchBytes } = options;
  const ownGroup = process.platform !== 'win32';
  const child = loadChildProcess().spawn('git', args, {
    cwd: repository,
    env: buildFetchEnvironment(repository, options),
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: ownGroup,
  });
  let [log, output] = ['', ''];
  child.stdout.on('data', (chunk) => {
    output = (output + chunk).slice(0, 100_000);
  });
  child.stderr.on('data', (chunk) => {
    log = (log + chunk).slice(-100_000);
  });

  let stopped: 'timed-out' | 'too-large' | undefined;
  const deadline = Date.now() + seconds * 1000;
  const watchdog = setInterval(() => {
    stopped = measurePacks(repository) > bytes ? 'too-large' : Date.now() > deadline ? 'timed-out' : undefined;
    if (!stopped) return;
    clearInterval(watchdog);
    // Kill the whole process group, since the transfer runs in git's child processes.
    if (ownGroup && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill();
  }, 100);
  const exitCode = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  clearInterval(watchdog);
  return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched', output } : parseFailure(log);
}

function buildFetchEnvironment(
  repository: string,
  { credential, useUserCredentials }: GitFetchOptions,
): NodeJS.ProcessEnv {
  const settings = [
    ['http.followRedirects', 'false'],
    ['fetch.unpackLimit', '1'],
    // An empty value resets the headers and helpers that were configured earlier.
    ...(useUserCredentials && !credential
      ? []
      : [
          ['credential.helper', ''],
          ['http.extraHeader', ''],
        ]),
    ...(credential ? [['http.extraHeader', `Authorization: ${toBasicAuthorization(credential)}`]] : []),
  ];
  const environment = buildGitEnvironment(repository);
  // A token in the environment is neither stored nor shown in the process list. Every git version reads this form.
  const parameters = settings.map(([key, value]) => `'${key}=${value}'`);
  return {
    ...environment,
    ...(!useUserCredentials && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
    GIT_CONFIG_PARAMETERS: [environment.GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(' '),
    // Git reveals a redirect's target only in the trace, which is parsed here and never printed.
    GIT_TRACE_CURL: '1',
    GIT_TRACE_CURL_NO_DATA: '1',
  };
}

function parseFailure(log: string): GitFetchResult {
  const errors = log
    .split('\n')
    .filter((line) => /^(fatal|error):/.test(line))
    .join('\n');
  const location = [...log.matchAll(/Recv header: location: (\S+)/gi)].at(-1)?.[1];
  const reason = errors.split('\n', 1)[0]?.slice(0, 300);
  if (location && /returned error: 30\d/.test(errors)) return { status: 'redirected', location, reason };
  if (/couldn't find remote ref|not our ref/.test(errors)) return { status: 'no-revision', reason };
  if (/unadvertised object/.test(errors)) return { status: 'unadvertised', reason };
  const denied = /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(errors);
  return { status: denied ? 'denied' : 'failed', reason };
}

function measurePacks(repository: string): number {
  const packs = join(repository, 'objects', 'pack');
  return readdirSync(packs).reduce(
    (sum, name) => sum + (statSync(join(packs, name), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
}
