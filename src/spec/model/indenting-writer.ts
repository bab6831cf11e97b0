import type { TextFile } from '../../source/tree.js';
import { LIMITS } from '../../util/limits.js';
import type { Source, SourcePiece } from '../../yaml/places.js';

/** Concatenates ranges of files, indenting each non-empty line to the level of the enclosing includes. */
export class IndentingWriter {
  private readonly chunks: string[] = [];
  private readonly pieces: SourcePiece[] = [];
  private pendingIndent = '';
  length = 0;

  get isFull(): boolean {
    return this.length > LIMITS.fileBytes;
  }

  write(file: TextFile, start: number, end: number, indent: string): void {
    for (let offset = start; offset < end && !this.isFull; ) {
      const newline = file.text.indexOf('\n', offset);
      const endsLine = newline >= 0 && newline < end;
      const stop = endsLine && (indent || this.pendingIndent) ? newline + 1 : end;
      const lead = newline === offset ? '' : this.pendingIndent;
      this.pieces.push({ start: this.length + lead.length, file, offset });
      this.chunks.push(lead + file.text.slice(offset, stop));
      this.length += lead.length + stop - offset;
      this.pendingIndent = file.text[stop - 1] === '\n' ? indent : '';
      offset = stop;
    }
  }

  /** Restores the outer file's indent, which applies to whatever follows an include on its line. */
  restoreIndent(indent: string): void {
    this.pendingIndent = this.pendingIndent.slice(0, indent.length);
  }

  finish(root: TextFile): Source {
    return { text: this.chunks.join(''), pieces: [{ start: 0, file: root, offset: 0 }, ...this.pieces] };
  }
}
