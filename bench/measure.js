import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanEnvironment, folder, tool } from '../test/support/files.js';

/** The Node that the Action runs on, unless `BENCH_NODE` names another. */
export const NODE = process.env.BENCH_NODE ?? tool('node24') ?? process.execPath;

const scratch = folder();
const [probe, peakFile] = [join(scratch, 'probe.cjs'), join(scratch, 'peak')];
writeFileSync(
  probe,
  `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`,
);

/** Starts a process and waits for it. The environment is bare, since `NODE_EXTRA_CA_CERTS` alone slows every Node start. */
export function start(command, args, { cwd, env } = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: cleanEnvironment(env), maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${status}\n${stderr}${stdout.subarray(0, 2000)}`);
}

/** A subject that is one Node process. Its peak memory is read in a run of its own, so the probe is not timed. */
export function nodeProcess(args, options) {
  return {
    run: () => start(NODE, args, options),
    megabytes() {
      start(NODE, ['--require', probe, ...args], options);
      return Number(readFileSync(peakFile, 'utf8')) / 1024;
    },
  };
}

/** Runs the subjects in turn, so that a busy moment hits all alike, and gives each one's median time. */
export function sideBySide(subjects, rounds) {
  const times = subjects.map(() => []);
  for (let round = -1; round <= rounds; round++) {
    subjects.forEach((subject, index) => {
      const begun = performance.now();
      subject.run();
      // Two rounds go untimed: they warm the file system's cache and fill the compile cache.
      if (round > 0) times[index].push(performance.now() - begun);
    });
  }
  return subjects.map((subject, index) => ({
    ms: times[index].sort((a, b) => a - b)[rounds >> 1],
    mb: subject.megabytes?.(),
  }));
}
