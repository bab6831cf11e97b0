import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '../limits.js';
import { basicAuthorization, type Credential } from './access.js';
import { childProcess, git, gitEnvironment } from './git.js';

export type FetchOutcome =
  | { status: 'fetched' | 'no-revision' | 'unadvertised' | 'denied' | 'timed-out' | 'too-large' | 'failed' }
  | { status: 'redirected'; location: string };

export interface FetchOptions {
  credential?: Credential;
  /** Lets git ask the user's own credential helpers. */
  personal?: boolean;
  /** Fetches history too. */
  deep?: boolean;
  seconds?: number;
  bytes?: number;
}

const scratchFolders: string[] = [];

/** An empty bare repository that lasts until the process ends. */
export function scratchRepository(objectFormat?: string): string {
  if (scratchFolders.length === 0) {
    process.once('exit', () => {
      for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
    });
  }
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'scopediff-'));
  scratchFolders.push(folder);
  git(folder, [
    'init',
    '--bare',
    '--quiet',
    '--template=',
    ...(objectFormat ? [`--object-format=${objectFormat}`] : []),
  ]);
  return folder;
}

/** Runs `git fetch` within the limits of time and size. Redirects are reported, never followed. */
export async function gitFetch(
  repository: string,
  url: string,
  refspecs: string[],
  options: FetchOptions,
): Promise<FetchOutcome> {
  const { seconds = LIMITS.fetchSeconds, bytes = LIMITS.fetchBytes } = options;
  const args = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-recurse-submodules',
    '--no-auto-gc',
    `--depth=${options.deep ? 2 ** 31 - 1 : 1}`,
  ];
  const ownGroup = process.platform !== 'win32';
  const child = childProcess().spawn('git', [...args, '--', url, ...refspecs], {
    cwd: repository,
    env: fetchEnvironment(options),
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: ownGroup,
  });
  let log = '';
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
  return stopped ? { status: stopped } : exitCode === 0 ? { status: 'fetched' } : failureIn(log);
}

function fetchEnvironment({ credential, personal }: FetchOptions): NodeJS.ProcessEnv {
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
  const environment = gitEnvironment();
  const inherited = Number(environment.GIT_CONFIG_COUNT) || 0;
  // Given in the environment, a token is neither stored nor shown in the list of processes.
  settings.forEach(([key, value], index) => {
    environment[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    environment[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  });
  return {
    ...environment,
    ...(!personal && { GIT_ASKPASS: '', SSH_ASKPASS: '' }),
    GIT_CONFIG_COUNT: String(inherited + settings.length),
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
  if (location && /returned error: 30\d/.test(complaints)) return { status: 'redirected', location };
  if (/couldn't find remote ref|not our ref/.test(complaints)) return { status: 'no-revision' };
  if (/unadvertised object/.test(complaints)) return { status: 'unadvertised' };
  return {
    status: /not found|Authentication failed|could not read Username|returned error: 40[134]/.test(complaints)
      ? 'denied'
      : 'failed',
  };
}

function packedBytes(repository: string): number {
  const packs = join(repository, 'objects', 'pack');
  return readdirSync(packs).reduce(
    (sum, name) => sum + (statSync(join(packs, name), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
}
