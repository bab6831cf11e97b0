import { isUtf8 } from 'node:buffer';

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

export function decode(bytes: Buffer): Decoded | Undecodable {
  if (bytes.length >= 4 && (bytes.readUInt32LE(0) === 0xfeff || bytes.readUInt32BE(0) === 0xfeff)) {
    return { cause: 'is saved as UTF-32', line: 1, guess: bytes.toString('latin1').replaceAll('\0', '') };
  }
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const guess = bytes.toString('utf8');
    const line = guess.slice(0, guess.indexOf('\ufffd')).split('\n').length;
    return { cause: 'is not UTF-8: it seems to be saved in a legacy code page such as Windows-1252', line, guess };
  }
  if (encoding !== 'utf-8' && bytes.length % 2 === 1) {
    return { cause: 'starts as UTF-16 but is cut in the middle of a character', line: 1, guess: '' };
  }
  const littleEndian = encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  const text = littleEndian.toString(encoding === 'utf-8' ? 'utf8' : 'utf16le');
  const bom = text.startsWith('\ufeff');
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

export function encode({ text, encoding, bom }: Decoded): Buffer {
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** By the mark, or else by where the zero byte of a first ASCII character falls, as YAML prescribes. */
function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
