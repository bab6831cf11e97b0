import { type Outcome, runDiff, runValidate } from '../../core/commands/commands.js';
import { fails } from '../../core/report/report.js';
import { loadReporter } from '../../reporters/index.js';
import type { Reporter } from '../../reporters/reporter.js';
import { painter } from '../../reporters/text/report.js';
import { isPresent } from '../../source/directory.js';
import { messageOf, UsageError } from '../../util/errors.js';
import { VERSION } from '../../util/version.js';
import { plural } from '../../util/words.js';
import { type Invocation, parseArguments } from './arguments.js';
import { COULD_NOT_RUN, FAILED, isTerminal, PASSED, STDERR, STDOUT, tell, wantsColour, write } from './terminal.js';

async function main(invocation: Invocation): Promise<number> {
  const { command, operands, format, help, version } = invocation;
  const options = { ...invocation.options, onProgress: isTerminal(STDERR) ? tell : undefined };
  const answer = (text: string): number => {
    write(STDOUT, text);
    return PASSED;
  };
  if (version) return answer(`${VERSION}\n`);
  if (help || !command) {
    const text = (await import('./help.js')).helpText(command);
    if (help) return answer(text);
    write(STDERR, text);
    return COULD_NOT_RUN;
  }

  switch (command) {
    case 'init':
      return answer((await import('./init.js')).init(invocation.init));
    case 'rules':
      return answer((await import('./rules.js')).listRules(operands, format, painter(wantsColour(STDOUT)), options));
    case 'diff': {
      const reporter = await loadReporter(format);
      return print(await runDiff(options, reporter.needsAllValues), reporter);
    }
    case 'render':
    case 'explain':
    case 'scopes':
      return (await import('./answer.js')).inspect(command, operands, options, format);
    case 'validate': {
      // A path that is not there spoils the run, but the others are still reported.
      const paths = operands.filter(isPresent);
      for (const path of operands) if (!paths.includes(path)) tell(`scopediff: ${path} does not exist.`);
      if (paths.length === 0 && operands.length > 0) return COULD_NOT_RUN;
      const outcome = await runValidate({ ...options, paths });
      if (options.fix) tell(`Applied ${plural(outcome.fixed ?? 0, 'fix', 'fixes')}.`);
      const status = print(outcome, await loadReporter(format));
      return paths.length < operands.length ? COULD_NOT_RUN : status;
    }
  }
}

function print({ report, gate }: Outcome, reporter: Reporter): number {
  const failed = fails(report, gate);
  write(STDOUT, reporter.format(report, { failed, onlyNew: gate.onlyNew, colour: wantsColour(STDOUT) }));
  return failed ? FAILED : PASSED;
}

Promise.resolve()
  .then(() => main(parseArguments(process.argv.slice(2))))
  .catch((error) => {
    const expected = error instanceof UsageError || (error as NodeJS.ErrnoException).syscall;
    tell(
      `scopediff: ${messageOf(error)}${expected ? '' : ' This is a fault in scopediff; please report it. SCOPEDIFF_DEBUG=1 shows where.'}`,
    );
    if (process.env.SCOPEDIFF_DEBUG) write(STDERR, `${(error as Error).stack}\n`);
    return COULD_NOT_RUN;
  })
  .then((status) => {
    process.exitCode = status;
  });
