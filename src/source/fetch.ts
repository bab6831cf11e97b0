import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '../util/limits.js';
import { basicAuthorization, type Credential } from './access.js';
import { bareRepositories, childProcess, git, gitEnvironment } from './git.js';

export interface FetchOutcome {
  status: 'fetched' | 'no-revision' | 'unadvertised' | 'denied' | 'timed-out' | 'too-large' | 'failed' | 'redirected';
  /** Where a redirect leads. */
  location?: string;
  /** Git's own words for a failure. */
  reason?: string;
  output?: string;
}

export interface FetchOptions {
  credential?: Credential;
  /** Lets git ask the user's own credential helpers. */
  personal?: boolean;
  /** How many commits of history. Default: 1. */
  depth?: number;
  seconds?: number;
  bytes?: number;
}

export const WHOLE_HISTORY = 2 ** 31 - 1;

/** An empty bare repository that lasts until the process ends. */
export function scratchRepository(objectFormat?: string): string {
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
  options: FetchOptions,
): Promise<FetchOutcome> {
  const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', `--depth=${options.depth ?? 1}`];
  return contact(repository, ['fetch', ...flags, '--', url, ...refspecs], options);
}

export function gitListRemote(
  repository: string,
  url: string,
  reference: string,
  options: FetchOptions,
): Promise<FetchOutcome> {
  return contact(repository, ['ls-remote', '--', url, reference], options);
}

/** Runs git against a server, within the limits of time and size. Redirects are reported, never followed. */
async function contact(repository: string, args: string[], options: FetchOptions): Promise<FetchOutcome> {
  const { seconds = LIMITS.fetchSeconds, bytes = LIMITS.fetchBytes } = options;
  const ownGroup = process.platform !== 'win32';
  const child = childProcess().spawn('git', args, {
    cwd: repository,
    env: fetchEnvironment(repository, options),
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
  const watch = setInterval(() => {
    stopped = packedBytes(repository) > bytes ? 'too-large' : Date.now() > deadline ? 'timed-out' : undefined;
    if (!stopped) return;
    clearInterval(watch);
    // The whole group, since the transfer runs in git's children.
    if (ownGroup && child.pid) process.kill(-child.pid, 'SIGKILL');
    else child.kill();
  }, 100);
  const exitCode = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  clearInterval(watch);
  return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched', output } : failureIn(log);
}

function fetchEnvironment(repository: string, { credential, personal }: FetchOptions): NodeJS.ProcessEnv {
  const settings = [
    ['http.followRedirects', 'false'],
    ['fetch.unpackLimit', '1'],
    // An empty value drops the headers and helpers that were configured before.
    ...(personal && !credential
      ? []
      : [
          ['credential.helper', ''],
          ['http.extraHeader', ''],
        ]),
    ...(credential ? [['http.extraHeader', `Authorization: ${basicAuthorization(credential)}`]] : []),
  ];
  const environment = gitEnvironment(repository);
  // Given in the environment, a token is neither stored nor shown in the list of processes. Every git reads this form.
  const parameters = settings.map(([key, value]) => `'${key}=${value}'`);
  return {
    ...environment,
    ...(!personal && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
    GIT_CONFIG_PARAMETERS: [environment.GIT_CONFIG_PARAMETERS, ...parameters].filter(Boolean).join(' '),
    // The trace is the only place where git tells a redirect's target. It is read here and never printed.
    GIT_TRACE_CURL: '1',
    GIT_TRACE_CURL_NO_DATA: '1',
  };
}

function failureIn(log: string): FetchOutcome {
  const complaints = log
    .split('\n')
    .filter((line) => /^(fatal|error):/.test(line))
    .join('\n');
  const location = [...log.matchAll(/Recv header: location: (\S+)/gi)].at(-1)?.[1];
  const reason = complaints.split('\n', 1)[0]?.slice(0, 300);
  if (location && /returned error: 30\d/.test(complaints)) return { status: 'redirected', location, reason };
  if (/couldn't find remote ref|not our ref/.test(complaints)) return { status: 'no-revision', reason };
  if (/unadvertised object/.test(complaints)) return { status: 'unadvertised', reason };
  const denied = /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(complaints);
  return { status: denied ? 'denied' : 'failed', reason };
}

function packedBytes(repository: string): number {
  const packs = join(repository, 'objects', 'pack');
  return readdirSync(packs).reduce(
    (sum, name) => sum + (statSync(join(packs, name), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
}
