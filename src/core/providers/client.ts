import { UserError } from '../errors';
import { blobSource } from '../formats/blob-source';
import { isPacked, plainLinesOf } from '../formats/text/plain-lines';
import { Cancelled, type Task } from '../task';

export interface Connection {
  task: Task;
  signal: AbortSignal;
  /** Is asked for MIRROR/HOST/PATH in place of each provider. */
  mirror?: string;
  /** Left out in a browser, where extra headers would need the provider's permission through CORS. */
  headers?: Record<string, string>;
  /** The first wait before a retry; each further one is twice as long. */
  waitMs?: number;
  received?(bytes: number): void;
}

/** A browser cannot tell a host that refuses it from one that is down: both are `unreachable`. */
export type Fault = 'unreachable' | 'absent' | 'rejected' | 'busy' | 'damaged';

export class ProviderError extends UserError {
  constructor(
    readonly url: string,
    readonly fault: Fault,
    what: string,
    readonly waitMs = 0,
  ) {
    super({ cause: `${new URL(url).host} ${what}.` });
  }
}

/** For those who look into a reply. */
export function damagedReply(what: string): UserError {
  return new UserError({ cause: what });
}

const TRIES: Record<Fault, number> = { unreachable: 2, absent: 1, rejected: 1, busy: 4, damaged: 2 };
const SILENCE_MS = 90_000;
const LONGEST_WAIT_MS = 60_000;
const MOST_BYTES = 2 ** 30;

function statusError(url: string, { status, headers }: Response): ProviderError {
  if (status === 429 || status >= 500) {
    const stated = headers.get('Retry-After') ?? '';
    const waitMs = /^\d+$/.test(stated) ? 1000 * Number(stated) : Date.parse(stated) - Date.now() || 0;
    return new ProviderError(url, 'busy', `is busy or out of order (status ${status})`, waitMs);
  }
  return status === 403 || status === 404
    ? new ProviderError(url, 'absent', `does not give this file (status ${status})`)
    : new ProviderError(url, 'rejected', `rejected the request (status ${status})`);
}

async function fetchWhole(url: string, connection: Connection): Promise<[Blob, Headers]> {
  const { mirror, signal, headers } = connection;
  const abort = new AbortController();
  const stop = (): void => abort.abort();
  let silence = setTimeout(stop, SILENCE_MS);
  let [response, size]: [Response | undefined, number] = [undefined, 0];
  signal.addEventListener('abort', stop);
  try {
    response = await fetch(mirror ? url.replace('https:/', () => mirror.replace(/\/+$/, '')) : url, {
      signal: abort.signal,
      headers,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      cache: 'no-store',
    });
    if (!response.ok) throw statusError(url, response);
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    const reader = response.body?.getReader();
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      clearTimeout(silence);
      silence = setTimeout(stop, SILENCE_MS);
      pieces.push(next.value);
      size += next.value.length;
      connection.received?.(next.value.length);
      if (size > MOST_BYTES) throw new ProviderError(url, 'rejected', 'sent more than 1 GB');
    }
    return [new Blob(pieces), response.headers];
  } catch (error) {
    if (signal.aborted) throw new Cancelled();
    if (error instanceof ProviderError) throw error;
    throw response
      ? new ProviderError(url, 'damaged', 'broke off in the middle of its reply')
      : new ProviderError(url, 'unreachable', 'could not be reached, or refused the request');
  } finally {
    clearTimeout(silence);
    signal.removeEventListener('abort', stop);
    stop();
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
  });
}

/** A whole reply that `understand` accepts, with retries. A `UserError` of its own means that the reply is damaged. */
export async function get<T>(
  url: string,
  connection: Connection,
  understand: (body: Blob, headers: Headers) => Promise<T>,
): Promise<T> {
  const { signal, task, waitMs = 1000 } = connection;
  for (let tries = 1; ; tries++) {
    if (signal.aborted) throw new Cancelled();
    try {
      return await understand(...(await fetchWhole(url, connection)));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const why = error.problem.cause.replace(/^./, (letter) => letter.toLowerCase()).replace(/\.$/, '');
      const failure =
        error instanceof ProviderError
          ? error
          : new ProviderError(url, 'damaged', `sent a bad reply: ${why}`);
      if (tries >= TRIES[failure.fault] || failure.waitMs > LONGEST_WAIT_MS) throw failure;
      const wait = Math.max(failure.waitMs, waitMs * 2 ** (tries - 1));
      task.progress(`Trying ${new URL(url).host} again in ${Math.ceil(wait / 1000)} s`);
      await pause(wait, signal);
    }
  }
}

export const linesIn = (body: Blob, task: Task): AsyncGenerator<string[]> =>
  plainLinesOf(blobSource('', body), task);

/** A text that ends in the middle of a line was cut, though its reply ended in good order. */
export async function checkLastLine(body: Blob): Promise<void> {
  if (!(await isPacked(blobSource('', body))) && (await body.slice(-1).text()) !== '\n')
    throw damagedReply('It is cut short');
}

export function packed(text: Blob): Promise<Blob> {
  return new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}
