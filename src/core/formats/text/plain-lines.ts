import type { Task } from '../../task';
import { readBytes, type ByteSource } from '../source';
import { gunzipped } from './gunzip';

export async function isPacked(source: ByteSource): Promise<boolean> {
  const [first, second] = await readBytes(source, 2);
  return first === 0x1f && second === 0x8b;
}

/** Some lines at a time, of UTF-8 whose form is known. A server may have unpacked it, so its bytes say whether it is gzip. */
export async function* plainLinesOf(source: ByteSource, task: Task): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of ((await isPacked(source)) ? gunzipped(source) : source).open()) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r?\n/);
    rest = lines.pop() ?? '';
    yield lines;
    await task.checkpoint();
  }
  if (rest) yield [rest];
}
