/** The run cannot go on, and the message says what the user should do. Faults in specs are findings instead. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
