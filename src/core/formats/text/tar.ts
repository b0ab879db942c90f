import { bytesSource, joinBytes, type ByteSource } from '../source';
import { damaged } from './gunzip';
import type { Archive } from './zip';

const TAR_RECORD = 512;
const MOST_HELD = 2 ** 28;

interface TarPiece {
  name: string;
  size: number;
  type: string;
  bytes: Uint8Array;
}

function tarField(header: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(header.subarray(start, start + length)).split('\0')[0];
}

/** POSIX ustar: a 512-byte header before each member, whose bytes are padded to a multiple of 512. */
async function* tarRecords(source: ByteSource): AsyncGenerator<TarPiece> {
  const header = new Uint8Array(TAR_RECORD);
  let member = { name: '', size: 0, type: '' };
  let [filled, left, padding] = [0, 0, 0];
  for await (let chunk of source.open()) {
    while (chunk.length > 0) {
      const bytes = chunk.subarray(0, left || padding || TAR_RECORD - filled);
      chunk = chunk.subarray(bytes.length);
      if (left > 0) {
        left -= bytes.length;
        yield { ...member, bytes };
      } else if (padding > 0) padding -= bytes.length;
      else {
        header.set(bytes, filled);
        filled = (filled + bytes.length) % TAR_RECORD;
        if (filled > 0) continue;
        if (header[0] === 0) return;
        left = parseInt(tarField(header, 124, 12), 8);
        if (!(left >= 0)) throw damaged('tar archive');
        padding = (TAR_RECORD - (left % TAR_RECORD)) % TAR_RECORD;
        const name = [tarField(header, 345, 155), tarField(header, 0, 100)].filter(Boolean).join('/');
        member = { name, size: left, type: tarField(header, 156, 1) };
      }
    }
  }
  if (left > 0 || filled > 0) throw damaged('tar archive');
}

/** The pieces of plain files, under the long names that GNU and pax put in a record before them. */
async function* tarFiles(source: ByteSource): AsyncGenerator<TarPiece> {
  let note = '';
  let longName: string | undefined;
  let left = 0;
  for await (const piece of tarRecords(source)) {
    if (piece.type === 'L' || piece.type === 'x')
      note = (note + tarField(piece.bytes, 0, 4096)).slice(0, 4096);
    if (piece.type !== '0' && piece.type !== '') continue;
    if (left === 0) {
      longName = /^\d+ \w[\w.]*=/.test(note) ? /\d+ path=(.*)/.exec(note)?.[1] : note;
      [note, left] = ['', piece.size];
    }
    left -= piece.bytes.length;
    yield { ...piece, name: longName || piece.name };
  }
}

export async function openTar(source: ByteSource): Promise<Archive> {
  const sizes = new Map<string, number>();
  for await (const { name, size } of tarFiles(source)) sizes.set(name, size);
  const archive: Archive = {
    members: [...sizes].map(([name, size]) => ({ name, size })),
    async *inTurn(names) {
      let [pieces, length]: [Uint8Array[], number] = [[], 0];
      for await (const { name, size, bytes } of tarFiles(source)) {
        if (size <= MOST_HELD) pieces.push(bytes);
        if ((length += bytes.length) < size) continue;
        if (names.delete(name))
          yield size <= MOST_HELD
            ? bytesSource(name, joinBytes(pieces))
            : { name, size, open: () => archive.open(name) };
        [pieces, length] = [[], 0];
      }
    },
    async *open(name) {
      let begun = false;
      for await (const piece of tarFiles(source)) {
        if (piece.name === name) yield piece.bytes;
        else if (begun) return;
        begun = piece.name === name;
      }
    },
  };
  return archive;
}
