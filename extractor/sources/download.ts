import { setMaxListeners } from 'node:events';
import { readFile } from 'node:fs/promises';
import { STATUS_CODES } from 'node:http';
import { Agent, type Dispatcher, ProxyAgent, request } from 'undici';
import { errorCode, mebibytes, reasonOf } from '../files/bytes.ts';
import { LIMITS } from '../tree/limits.ts';
import { proxyFor } from './proxy.ts';

interface DownloadOptions {
  env: NodeJS.ProcessEnv;
  log: (line: string) => void;
}

const DEFAULT_SILENCE_SECONDS = 15;
/** A server that drips bytes is never silent, so the whole download has a limit as well. */
const WHOLE_OVER_SILENCE = 60;
const PROGRESS_EVERY_MS = 1000;
const MOST_REDIRECTS = 10;

const NETWORK_ERRORS = new Map([
  ['ENOTFOUND', 'the host is unknown'],
  ['EAI_AGAIN', 'the host cannot be looked up'],
  ['ECONNREFUSED', 'the connection was refused'],
  ['ECONNRESET', 'the connection broke'],
  ['UND_ERR_SOCKET', 'the connection broke'],
  ['UND_ERR_RES_CONTENT_LENGTH_MISMATCH', 'the connection broke'],
]);

/** The address without a password that it may hold. */
export function shownUrl(url: URL): string {
  return url.href.replace(/^(\w+:\/\/)[^/@]*@/, '$1');
}

/** Follows redirects itself, since each address may have a proxy and a password of its own. */
async function respond(
  first: URL,
  dispatcherFor: (url: URL) => Dispatcher,
  signal: AbortSignal,
): Promise<Dispatcher.ResponseData> {
  let url = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const headers: Record<string, string> = { 'user-agent': 'trueman' };
    const credentials = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`));
    if (url.username) headers.authorization = `Basic ${credentials.toString('base64')}`;
    const response = await request(url, {
      dispatcher: dispatcherFor(url),
      signal,
      headers,
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const {
      statusCode,
      headers: { location },
    } = response;
    if (statusCode === 200) return response;
    response.body.on('error', () => {}).destroy();
    if (statusCode < 300 || statusCode >= 400 || typeof location !== 'string') {
      throw new Error(`the server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim());
    }
    url = new URL(location, url);
    if (url.protocol !== 'https:' && url.protocol !== first.protocol) {
      throw new Error(`the server redirects from ${first.protocol} to ${url.protocol}`);
    }
  }
  throw new Error(`the server redirects more than ${MOST_REDIRECTS} times`);
}

function sizeOf(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KiB` : mebibytes(bytes);
}

async function receive(response: Dispatcher.ResponseData, onProgress: (amount: string) => void): Promise<Buffer> {
  const expected = Number(response.headers['content-length'] ?? 0);
  const chunks: Buffer[] = [];
  let received = 0;
  for await (const chunk of response.body) {
    chunks.push(chunk);
    received += chunk.length;
    if (Math.max(expected, received) > LIMITS.archiveBytes) {
      throw new Error(`it is larger than the limit of ${mebibytes(LIMITS.archiveBytes)}`);
    }
    onProgress(expected ? `${Math.floor((100 * received) / expected)}% of ${sizeOf(expected)}` : sizeOf(received));
  }
  return Buffer.concat(chunks);
}

/** Held in memory, so that a broken download leaves nothing behind. */
export async function download(url: URL, { env, log }: DownloadOptions): Promise<Buffer> {
  log(`downloading ${shownUrl(url)}`);
  if (url.protocol === 'file:') return readFile(url);
  const seconds =
    Number(env.TRUEMAN_DOWNLOAD_TIMEOUT) > 0 ? Number(env.TRUEMAN_DOWNLOAD_TIMEOUT) : DEFAULT_SILENCE_SECONDS;
  const controller = new AbortController();
  // undici's own time limits are off, so that only the setting counts. The signal closes a connection that is half made.
  const connect = { timeout: 0, signal: controller.signal };
  // Each redirect's connection listens to the signal, and Node warns of more than ten listeners.
  setMaxListeners(0, controller.signal);
  const dispatchers: Dispatcher[] = [];
  const dispatcherFor = (address: URL): Dispatcher => {
    const uri = proxyFor(address, env);
    // Proxies commonly allow CONNECT to port 443 alone, so plain HTTP is not tunnelled.
    const dispatcher = uri
      ? new ProxyAgent({ uri, proxyTunnel: false, proxyTls: connect, requestTls: connect })
      : new Agent({ connect });
    dispatchers.push(dispatcher);
    return dispatcher;
  };
  const timedOut = new Promise<never>((_, reject) => {
    controller.signal.addEventListener('abort', () => reject(controller.signal.reason));
  });
  const giveUp = (after: number, why: string): NodeJS.Timeout =>
    setTimeout(() => controller.abort(new Error(`timed out: ${why} ${after} s`)), Math.min(after * 1000, 2 ** 31 - 1));
  const silence = giveUp(seconds, 'no answer for');
  const whole = giveUp(seconds * WHOLE_OVER_SILENCE, 'not finished after');
  let shownAt = Date.now();
  const onProgress = (amount: string): void => {
    silence.refresh();
    if (Date.now() - shownAt < PROGRESS_EVERY_MS && !amount.startsWith('100%')) return;
    shownAt = Date.now();
    log(`  ${amount}`);
  };
  try {
    // undici does not pass an abort on while it waits for a proxy's tunnel, hence the race.
    const body = respond(url, dispatcherFor, controller.signal).then((response) => receive(response, onProgress));
    return await Promise.race([body, timedOut]);
  } catch (error) {
    throw new Error(NETWORK_ERRORS.get(errorCode(error) ?? '') ?? reasonOf(error));
  } finally {
    clearTimeout(silence);
    clearTimeout(whole);
    await Promise.all(dispatchers.map((dispatcher) => dispatcher.destroy()));
  }
}
