const RECORD = 512;

const padding = (size: number): Uint8Array<ArrayBuffer> =>
  new Uint8Array((RECORD - (size % RECORD)) % RECORD);

/** A ustar header without date or owner, so that the same files give the same bytes. */
function header(size: number, type: string, name: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(RECORD);
  const put = (at: number, text: string): void => bytes.set(new TextEncoder().encode(text), at);
  bytes.set(name.subarray(0, 100));
  put(100, '0000644');
  put(124, size.toString(8).padStart(11, '0'));
  put(148, `        ${type}`);
  put(257, 'ustar  ');
  put(
    148,
    `${bytes
      .reduce((sum, byte) => sum + byte, 0)
      .toString(8)
      .padStart(6, '0')}\0`,
  );
  return bytes;
}

/** Many files as one, without copying their bytes. Each name stands whole in a GNU long-name record. */
export function writeTar(files: readonly { name: string; blob: Blob }[]): Blob {
  const members = files.flatMap(({ name, blob }) => {
    const path = new TextEncoder().encode(`${name}\0`);
    const longName = [
      header(path.length, 'L', new TextEncoder().encode('././@LongLink')),
      path,
      padding(path.length),
    ];
    return [...longName, header(blob.size, '0', path), blob, padding(blob.size)];
  });
  return new Blob([...members, new Uint8Array(2 * RECORD)]);
}
