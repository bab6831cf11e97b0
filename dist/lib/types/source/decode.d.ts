export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
export interface Decoded {
    /** Without the byte-order mark. Line endings are as they were. */
    text: string;
    encoding: Encoding;
    bom: boolean;
}
export interface Undecodable {
    cause: string;
    line: number;
    /** A best guess at the text, good enough to tell whether the file is a spec. */
    guess: string;
}
export declare function decode(bytes: Uint8Array): Decoded | Undecodable;
export declare function encode({ text, encoding, bom }: Decoded): Uint8Array;
