import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { VernalError } from '../problems/problem.js';

const MEGABYTE = 1024 * 1024;
const RESAVE = 'Save the file as UTF-8.';

export interface TextOptions {
  readonly maxBytes?: number;
  /** Java's own encoding for `.properties` files. */
  readonly mayBeLatin1?: boolean;
  readonly warn?: (warning: string) => void;
  readonly keepLineEnds?: boolean;
}

/** Reads a text file as editors really save it. `name` is how messages call it. */
export function readText(path: string, name: string, options: TextOptions = {}): string {
  const text = decode(readBytes(path, name, options.maxBytes ?? 16 * MEGABYTE), name, options).replace(/^\uFEFF+/, '');
  const nul = text.indexOf('\0');
  if (nul >= 0) refuse(`${name}:${lineAt(text, nul)} holds a NUL character, so it is not plain text.`, RESAVE);
  return options.keepLineEnds ? text : text.replace(/\r+\n|\r/g, '\n');
}

function readBytes(path: string, name: string, maxBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (stats.size > maxBytes) {
      refuse(`${name} is larger than the limit of ${maxBytes / MEGABYTE} MB.`, 'Split the file, or shorten it.');
    }
    if (!stats.isFile() && !stats.isFIFO()) refuse(`${name} cannot be read: it is not a file.`, 'Put a file there.');
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = { ENOENT: 'it does not exist', EACCES: 'permission is denied' }[code] ?? code;
    return refuse(`${name} cannot be read: ${cause}.`, 'Check the path, and that this user may read the file.');
  }
}

function decode(bytes: Buffer, name: string, { mayBeLatin1, warn }: TextOptions): string {
  const wide = wideEncoding(bytes);
  if (wide !== undefined) {
    try {
      return wide.startsWith('utf-16') ? new TextDecoder(wide, { fatal: true }).decode(bytes) : utf32(bytes, wide);
    } catch {
      refuse(`${name} starts like ${wide.toUpperCase()}, but is not valid in that encoding.`, RESAVE);
    }
  }
  if (isUtf8(bytes)) return bytes.toString();

  const lossy = bytes.toString();
  const place = `${name}:${lineAt(lossy, lossy.indexOf('\uFFFD'))}`;
  const latin1 = bytes.toString('latin1');
  // Bytes 0x80 to 0x9F are text in Windows code pages but not in Latin-1; valid sequences hint at mixed encodings.
  const isAmbiguous = /[\x80-\x9f]/.test(latin1) || /[^\0-\x7f\uFFFD]/.test(lossy);
  if (mayBeLatin1 && !isAmbiguous) {
    // Whole words of accented letters are how Cyrillic, Greek and Hebrew code pages look.
    const word = latin1.search(/[\xC0-\xFF]{4}/);
    if (word >= 0)
      warn?.(`${name}:${lineAt(latin1, word)} was read as Latin-1, but its encoding is ambiguous. ${RESAVE}`);
    return latin1;
  }
  return refuse(`${place} is not valid UTF-8, and its encoding is ambiguous: several code pages would fit.`, RESAVE);
}

/** UTF-16 and UTF-32 show by their byte-order mark, or by the zero bytes around a first ASCII character. */
function wideEncoding(bytes: Buffer): string | undefined {
  const [a, b, c, d] = bytes;
  if (bytes.length < 2) return undefined;
  if (a === 0 && b === 0) return 'utf-32be';
  if ((a === 0xff && b === 0xfe) || b === 0) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined;
}

function utf32(bytes: Buffer, encoding: string): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    text += String.fromCodePoint(encoding.endsWith('le') ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  }
  return text;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function refuse(description: string, action: string): never {
  throw new VernalError({ description, action });
}
