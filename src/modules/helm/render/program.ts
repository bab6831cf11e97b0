// Runs Helm. A chart is a stranger's program, so it gets plain files, an empty environment, and limits.

import { execFile } from 'node:child_process';
import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { confine } from '../../../source/tree.js';
import { cached, once } from '../../../util/collections.js';
import { stringify } from '../../../util/json.js';
import { formatMegabytes, LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import type { Chart } from '../chart/chart.js';
import { type Document, splitDocuments } from './documents.js';
import { type Job, keyOf } from './job.js';
import { digestOf } from './sources.js';

export type Outcome =
  | { kind: 'rendered'; documents: Document[] }
  /** Helm ran, and says why it will not render. */
  | { kind: 'refused'; message: string }
  /** Nothing is known about the values. */
  | { kind: 'broken'; reason: string };

export interface Helm {
  /** Each job runs once, and once more for each `round` that is asked for. */
  render(job: Job, round?: number): Promise<Outcome>;
}

interface Exit {
  error?: { code?: string | number | null; signal?: string | null; killed?: boolean } | null;
  stdout: string;
  stderr: string;
}

const WHERE_TO_NAME = 'name it in `SCOPEDIFF_HELM` or the input `helm-path`';
/** Helm spends much of a short run collecting garbage. Near the limit, which is soft, it goes back to that. */
const RARER_COLLECTION = { GOGC: '400', GOMEMLIMIT: '512MiB' };
const broken = (reason: string): Outcome => ({ kind: 'broken', reason });

/** `named` comes from the environment or the workflow, and never from the repository. */
export async function withHelm<T>(named: string | undefined, use: (helm: Helm) => Promise<T>): Promise<T> {
  const program = findProgram(named || 'helm');
  if (!program) {
    const reason = named
      ? `${code(named)} is not a program. Install Helm 3.16 or later, and ${WHERE_TO_NAME}`
      : `Helm is not on the \`PATH\`. Install 3.16 or later (in a workflow, with \`azure/setup-helm\`), or ${WHERE_TO_NAME}`;
    return use({ render: async () => broken(reason) });
  }
  const scratch = mkdtempSync(join(tmpdir(), 'scopediff-helm-'));
  try {
    return await use(helmIn(program, scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function helmIn(program: string, scratch: string): Helm {
  const outcomes = new Map<string, Promise<Outcome>>();
  const folders = new Map<string, string | undefined>();
  const documents = new Map<string, Document>();
  // A chart that ran into the time limit would most likely do so for each of its scopes.
  const givenUp = new Map<string, Outcome>();
  const inTurn = queue(availableParallelism());
  const isHelm = once(async () => /Version:"v\d/.test((await run(program, ['version'], '', scratch)).stdout));

  const render = async ({ chart, release, namespace, flags, values }: Job): Promise<Outcome> => {
    const digest = digestOf(chart);
    const earlier = givenUp.get(digest);
    if (earlier) return earlier;
    const folder = cached(folders, digest, () => writeChart(chart, join(scratch, digest.slice(0, 12))));
    if (!folder) return broken('the files of the chart could not be written to a temporary folder');
    // Our own check of the schema has run, and Helm's would follow a `$ref` to any address or file.
    const options = ['--values=-', '--skip-schema-validation', '--skip-tests', `--namespace=${namespace}`, ...flags];
    const exit = await run(program, ['template', ...options, '--', release, folder], stringify(values), scratch);
    if (exit.error) {
      const outcome = failureOf(exit);
      if (exit.error.killed) givenUp.set(digest, outcome);
      return outcome.kind === 'refused'
        ? { ...outcome, message: outcome.message.replaceAll(folder, chart.name) }
        : outcome;
    }
    // A chart may render nothing, and so does any program that is not Helm.
    if (!exit.stdout.includes('# Source: ') && !(await isHelm()))
      return broken(`the program is not Helm. Install it, and ${WHERE_TO_NAME}`);
    return { kind: 'rendered', documents: splitDocuments(exit.stdout, documents) };
  };
  return { render: (job, round = 0) => cached(outcomes, `${round} ${keyOf(job)}`, () => inTurn(() => render(job))) };
}

function failureOf({ error, stderr }: Exit): Outcome {
  if (error?.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return broken(`Helm's output is past the limit of ${formatMegabytes(LIMITS.renderBytes)}`);
  if (error?.killed) return broken(`Helm did not finish within the limit of ${LIMITS.renderSeconds} seconds`);
  if (typeof error?.code === 'string') return broken(`Helm could not be started (${error.code})`);
  const [, message] = /^Error: (.*)/ms.exec(stderr) ?? [];
  if (message?.startsWith('unknown flag')) return broken('this Helm is too old. Install 3.16 or later');
  if (error?.code === 1 && message) return { kind: 'refused', message };
  return broken(`Helm crashed, with ${error?.signal ? `the signal ${error.signal}` : `the status ${error?.code}`}`);
}

function run(program: string, args: string[], input: string, scratch: string): Promise<Exit> {
  const nothing = join(scratch, 'nothing');
  const homes = ['PLUGINS', 'CACHE_HOME', 'CONFIG_HOME', 'DATA_HOME'].map((name) => [`HELM_${name}`, nothing]);
  const env = { ...Object.fromEntries(homes), HELM_NO_PLUGINS: '1', KUBECONFIG: nothing, ...RARER_COLLECTION };
  const limits = {
    timeout: LIMITS.renderSeconds * 1000,
    maxBuffer: LIMITS.renderBytes,
    killSignal: 'SIGKILL' as const,
  };
  return new Promise((done) => {
    try {
      const child = execFile(program, args, { cwd: scratch, env, ...limits }, (error, stdout, stderr) =>
        done({ error, stdout, stderr }),
      );
      // A Helm that stops before it reads says why in its status.
      child.stdin?.on('error', () => {}).end(input);
    } catch (error) {
      done({ error: error as NodeJS.ErrnoException, stdout: '', stderr: '' });
    }
  });
}

function writeChart({ files }: Chart, folder: string): string | undefined {
  try {
    for (const [path, content] of files) {
      // What it ignores is gone already, and it does not hold for the files of an archive.
      if (path === '.helmignore' || !confine(path)) continue;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return folder;
  } catch {
    return undefined;
  }
}

/** A relative entry of `PATH` is passed over, since it would be a folder of the repository. */
function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const paths = /[/\\]/.test(name) ? [resolve(name)] : folders.map((folder) => join(folder, name));
  return paths.flatMap((path) => (process.platform === 'win32' ? [`${path}.exe`, path] : path)).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs tasks in the order given, `width` at a time. */
function queue(width: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let free = width;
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
