export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
export interface DecodedText {
    /** The text has no byte-order mark, and keeps its line endings. */
    text: string;
    encoding: Encoding;
    bom: boolean;
}
export interface DecodeFailure {
    cause: string;
    line: number;
    /** A lossy decoding, which is good enough to tell whether the file is a spec. */
    guess: string;
}
export declare function decodeText(bytes: Buffer): DecodedText | DecodeFailure;
export declare function encodeText({ text, encoding, bom }: DecodedText): Buffer;
