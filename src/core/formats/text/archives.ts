import { UserError } from '../../errors';
import { LIMITS } from '../limits';
import { bytesSource, readBytes, type ByteSource } from '../source';
import { damaged, slices, unpacking } from './gunzip';

export interface Archive {
  members: { name: string; size: number }[];
  open(name: string): AsyncIterable<Uint8Array>;
}

const TAR_RECORD = 512;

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
  return {
    members: [...sizes].map(([name, size]) => ({ name, size })),
    async *open(name) {
      let begun = false;
      for await (const piece of tarFiles(source)) {
        if (piece.name === name) yield piece.bytes;
        else if (begun) return;
        begun = piece.name === name;
      }
    },
  };
}

export async function openZip(source: ByteSource): Promise<Archive> {
  if (source.size > LIMITS.zipBytes)
    throw new UserError({ cause: 'A zip archive may have up to 2 GB.', remedy: 'Unpack it, or use gzip.' });
  const { Unzip, UnzipInflate, unzipSync } = await import('fflate');
  const bytes = await readBytes(source);
  const members: Archive['members'] = [];
  try {
    unzipSync(bytes, { filter: ({ name, originalSize }) => members.push({ name, size: originalSize }) < 0 });
  } catch {
    throw damaged('zip archive or workbook');
  }
  if (bytes[6] & 1)
    throw new UserError({ cause: 'This zip archive has a password.', remedy: 'Unpack it first.' });

  async function* inflate(name: string): AsyncGenerator<Uint8Array> {
    const ready: Uint8Array[] = [];
    let left = members.find((member) => member.name === name)?.size ?? 0;
    const unzip = new Unzip((file) => {
      if (file.name !== name) return;
      file.ondata = (error, chunk) => {
        if (error) throw error;
        left -= chunk.length;
        ready.push(chunk);
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for await (const slice of slices(bytesSource(name, bytes).open())) {
      unzip.push(slice);
      yield* ready.splice(0);
      if (left <= 0) break;
    }
    if (left !== 0) throw new Error('wrong size');
  }
  return { members, open: (name) => unpacking(inflate(name), bytes.length, 'zip archive') };
}
