import type { TextFile } from '../../source/tree.js';
import { LIMITS } from '../../util/limits.js';
import type { Piece, Source } from '../../yaml/places.js';

/** Indents each line that has content by the includes around it. An empty line stays empty. */
export class IndentingWriter {
  private readonly chunks: string[] = [];
  private readonly pieces: Piece[] = [];
  private owedIndent = '';
  length = 0;

  get full(): boolean {
    return this.length > LIMITS.fileBytes;
  }

  write(file: TextFile, start: number, end: number, indent: string): void {
    for (let offset = start; offset < end && !this.full; ) {
      const newline = file.text.indexOf('\n', offset);
      const endsLine = newline >= 0 && newline < end;
      const stop = endsLine && (indent || this.owedIndent) ? newline + 1 : end;
      const lead = newline === offset ? '' : this.owedIndent;
      this.pieces.push({ start: this.length + lead.length, file, offset });
      this.chunks.push(lead + file.text.slice(offset, stop));
      this.length += lead.length + stop - offset;
      this.owedIndent = file.text[stop - 1] === '\n' ? indent : '';
      offset = stop;
    }
  }

  /** What follows an include on its line belongs to the outer file, and is indented only as that is. */
  returnTo(indent: string): void {
    this.owedIndent = this.owedIndent.slice(0, indent.length);
  }

  finish(root: TextFile): Source {
    return { text: this.chunks.join(''), pieces: [{ start: 0, file: root, offset: 0 }, ...this.pieces] };
  }
}
