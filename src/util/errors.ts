/** Stops the run, with a message that tells the user what to do. Errors in specs are reported as findings instead. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
