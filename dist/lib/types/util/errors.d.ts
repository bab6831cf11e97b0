/** Stops the run, with a message that tells the user what to do. Errors in specs are reported as findings instead. */
export declare class UsageError extends Error {
    name: string;
}
export declare function getErrorMessage(error: unknown): string;
