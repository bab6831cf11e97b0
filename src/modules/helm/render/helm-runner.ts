// Runs the Helm binary. A chart is untrusted code, so Helm gets a temporary copy of its regular files, an almost empty
// environment, and limits on time and output.

import { execFile } from 'node:child_process';
import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { confinePath } from '../../../source/tree.js';
import { cached, once } from '../../../util/collections.js';
import { stringify } from '../../../util/json.js';
import { formatMegabytes, LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import type { Chart } from '../chart/chart.js';
import { getChartDigest } from '../chart/chart-text.js';
import { type RenderedDocument, splitDocuments } from './documents.js';
import { getJobKey, type RenderJob } from './job.js';

type HelmRunResult =
  | { kind: 'rendered'; documents: RenderedDocument[] }
  /** Helm ran and reported an error. */
  | { kind: 'failed'; message: string }
  /** Helm could not run or finish, which says nothing about the values. */
  | { kind: 'unavailable'; reason: string };

export interface HelmRunner {
  /** Results are cached by job and `round`, so a new `round` renders the job again. */
  render(job: RenderJob, round?: number): Promise<HelmRunResult>;
}

interface ProcessResult {
  error?: { code?: string | number | null; signal?: string | null; killed?: boolean } | null;
  stdout: string;
  stderr: string;
}

const HELM_PATH_ADVICE = 'name it in `SCOPEDIFF_HELM` or the input `helm-path`';
/** Makes Go collect garbage less often, which is much of a short Helm run, until it nears the soft memory limit. */
const GO_GC_SETTINGS = { GOGC: '400', GOMEMLIMIT: '512MiB' };
const createUnavailableResult = (reason: string): HelmRunResult => ({ kind: 'unavailable', reason });

/** Calls `use` with a runner. `helmPath` comes from the environment or the workflow, never from the repository. */
export async function withHelm<T>(helmPath: string | undefined, use: (helm: HelmRunner) => Promise<T>): Promise<T> {
  const program = findExecutable(helmPath || 'helm');
  if (!program) {
    const reason = helmPath
      ? `${code(helmPath)} is not a program. Install Helm 3.16 or later, and ${HELM_PATH_ADVICE}`
      : `Helm is not on the \`PATH\`. Install 3.16 or later (in a workflow, with \`azure/setup-helm\`), or ${HELM_PATH_ADVICE}`;
    return use({ render: async () => createUnavailableResult(reason) });
  }
  const tempDir = mkdtempSync(join(tmpdir(), 'scopediff-helm-'));
  try {
    return await use(createRunner(program, tempDir));
  } finally {
    rmSync(tempDir, { recursive: true, force: true });
  }
}

function createRunner(program: string, tempDir: string): HelmRunner {
  const results = new Map<string, Promise<HelmRunResult>>();
  const folders = new Map<string, string | undefined>();
  const documents = new Map<string, RenderedDocument>();
  // A chart that timed out once would most likely do so for every scope.
  const timedOut = new Map<string, HelmRunResult>();
  const limit = createLimiter(availableParallelism());
  const isHelm = once(async () => /Version:"v\d/.test((await runProcess(program, ['version'], '', tempDir)).stdout));

  const render = async ({ chart, release, namespace, flags, values }: RenderJob): Promise<HelmRunResult> => {
    const digest = getChartDigest(chart);
    const timeout = timedOut.get(digest);
    if (timeout) return timeout;
    const folder = cached(folders, digest, () => writeChart(chart, join(tempDir, digest.slice(0, 12))));
    if (!folder) return createUnavailableResult('the files of the chart could not be written to a temporary folder');
    // The schema is validated separately, since Helm's validation would follow a `$ref` to any URL or file.
    const options = ['--values=-', '--skip-schema-validation', '--skip-tests', `--namespace=${namespace}`, ...flags];
    const exit = await runProcess(program, ['template', ...options, '--', release, folder], stringify(values), tempDir);
    if (exit.error) {
      const failure = classifyFailure(exit);
      if (exit.error.killed) timedOut.set(digest, failure);
      return failure.kind === 'failed'
        ? { ...failure, message: failure.message.replaceAll(folder, chart.name) }
        : failure;
    }
    // Output without manifests may come from an empty chart, or from a program that is not Helm.
    if (!exit.stdout.includes('# Source: ') && !(await isHelm()))
      return createUnavailableResult(`the program is not Helm. Install it, and ${HELM_PATH_ADVICE}`);
    return { kind: 'rendered', documents: splitDocuments(exit.stdout, documents) };
  };
  return { render: (job, round = 0) => cached(results, `${round} ${getJobKey(job)}`, () => limit(() => render(job))) };
}

function classifyFailure({ error, stderr }: ProcessResult): HelmRunResult {
  if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return createUnavailableResult(`Helm's output is past the limit of ${formatMegabytes(LIMITS.renderBytes)}`);
  if (error?.killed)
    return createUnavailableResult(`Helm did not finish within the limit of ${LIMITS.renderSeconds} seconds`);
  if (typeof error?.code === 'string') return createUnavailableResult(`Helm could not be started (${error.code})`);
  const [, message] = /^Error: (.*)/ms.exec(stderr) ?? [];
  if (message?.startsWith('unknown flag'))
    return createUnavailableResult('this Helm is too old. Install 3.16 or later');
  if (error?.code === 1 && message) return { kind: 'failed', message };
  return createUnavailableResult(
    `Helm crashed, with ${error?.signal ? `the signal ${error.signal}` : `the status ${error?.code}`}`,
  );
}

function runProcess(program: string, args: string[], input: string, tempDir: string): Promise<ProcessResult> {
  const missingPath = join(tempDir, 'nothing');
  const homes = ['PLUGINS', 'CACHE_HOME', 'CONFIG_HOME', 'DATA_HOME'].map((name) => [`HELM_${name}`, missingPath]);
  const env = { ...Object.fromEntries(homes), HELM_NO_PLUGINS: '1', KUBECONFIG: missingPath, ...GO_GC_SETTINGS };
  const limits = {
    timeout: LIMITS.renderSeconds * 1000,
    maxBuffer: LIMITS.renderBytes,
    killSignal: 'SIGKILL' as const,
  };
  return new Promise((done) => {
    try {
      const child = execFile(program, args, { cwd: tempDir, env, ...limits }, (error, stdout, stderr) =>
        done({ error, stdout, stderr }),
      );
      // If Helm exits before reading its input, the exit status gives the reason.
      child.stdin?.on('error', () => {}).end(input);
    } catch (error) {
      done({ error: error as NodeJS.ErrnoException, stdout: '', stderr: '' });
    }
  });
}

function writeChart({ files }: Chart, folder: string): string | undefined {
  try {
    for (const [path, content] of files) {
      // `.helmignore` is already applied to a folder, and must not apply to the files of an archive.
      if (path === '.helmignore' || !confinePath(path)) continue;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return folder;
  } catch {
    return undefined;
  }
}

/** Relative entries of `PATH` are skipped, since they would resolve to folders of the repository. */
function findExecutable(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const paths = /[/\\]/.test(name) ? [resolve(name)] : folders.map((folder) => join(folder, name));
  return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : path)).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Returns a function that runs tasks in order, at most `concurrency` at a time. */
function createLimiter(concurrency: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let free = concurrency;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
