/** The run cannot go on, and the message says what the user should do. Faults in specs are findings instead. */
export declare class UsageError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
