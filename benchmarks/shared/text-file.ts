import { InputError } from '../../engine/errors';

/** A user's input file, however their editor saved it. */
export class TextFile {
  constructor(
    readonly path: string,
    private readonly bytes: Uint8Array,
  ) {}

  /** The lines that are not blank, trimmed, each with its number. */
  *lines(): Generator<[text: string, line: number]> {
    const text = this.decode();
    const ends = /\r\n?|\n|$/g;
    for (let start = 0, line = 1; start < text.length; start = ends.lastIndex, line++) {
      const trimmed = text.slice(start, ends.exec(text)?.index).trim();
      if (trimmed) yield [trimmed, line];
    }
  }

  error(cause: string, line?: number): InputError {
    return new InputError(`${this.path}${line ? `, line ${line}` : ''}: ${cause}`);
  }

  private decode(): string {
    const [first, second, third] = this.bytes;
    const gzip = first === 0x1f && second === 0x8b;
    const zip = first === 0x50 && second === 0x4b && third === 3;
    if (gzip || zip) throw this.error('the file is compressed. Unpack it first.');
    // These formats start in ASCII, so a zero byte gives UTF-16 away even without its mark.
    let encoding = 'utf-8';
    if ((first === 0xff && second === 0xfe) || second === 0) encoding = 'utf-16le';
    else if ((first === 0xfe && second === 0xff) || first === 0) encoding = 'utf-16be';
    const text = new TextDecoder(encoding).decode(this.bytes);
    if (text.includes('\0')) throw this.error('the file is not text in UTF-8 or UTF-16.');
    // DOS programs end a file with Ctrl-Z.
    return text.endsWith('\x1a') ? text.slice(0, -1) : text;
  }
}

/** The file that a `file` parameter names, if it is set. */
export function openFile(path: string, bytes: Uint8Array | undefined): TextFile | undefined {
  if (bytes) return new TextFile(path, bytes);
  if (path) throw new InputError(`${path} was named, but its content was not given.`);
  return undefined;
}

/** A piece of a file, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
