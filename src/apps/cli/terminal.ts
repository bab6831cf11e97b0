import { fstatSync, statSync, writeSync } from 'node:fs';
import { escapeControlChars, escapeWorkflowCommands } from '../../util/safe-text.js';

export const EXIT_PASSED = 0;
export const EXIT_FAILED = 1;
export const EXIT_COULD_NOT_RUN = 2;
export const STDOUT = 1;
export const STDERR = 2;

/**
 * Checks the file type first, because accessing `process.stdout` loads Node's streams, which piped output does not
 * need.
 */
export function isTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  const isDevice = stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
  return isDevice && Boolean((descriptor === STDOUT ? process.stdout : process.stderr).isTTY);
}

export function shouldUseColour(descriptor: number): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(descriptor);
}

/** Prints one line to standard error, with control characters and workflow commands escaped. */
export function printMessage(message: string): void {
  write(STDERR, `${escapeWorkflowCommands(escapeControlChars(message))}\n`);
}

export function write(descriptor: number, text: string): void {
  if (text === '') return;
  if (isTerminal(descriptor)) {
    (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader closed the pipe early, as `head` does.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
