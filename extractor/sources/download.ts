import { readFile } from 'node:fs/promises';
import { STATUS_CODES } from 'node:http';
import { type Dispatcher, EnvHttpProxyAgent, request } from 'undici';
import { LIMITS } from '../tree/limits.ts';
import { errorCode, mebibytes, reasonOf } from './bytes.ts';

export interface DownloadOptions {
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

function proxyAgent(env: NodeJS.ProcessEnv): Dispatcher {
  const proxy = (name: string): string => {
    const value = env[name] || env[name.toUpperCase()] || env.all_proxy || env.ALL_PROXY || '';
    return value && !value.includes('://') ? `http://${value}` : value;
  };
  const noProxy = env.no_proxy ?? env.NO_PROXY ?? '';
  // Proxies commonly allow CONNECT to port 443 alone, so plain HTTP is not tunnelled.
  const options = { httpProxy: proxy('http_proxy'), httpsProxy: proxy('https_proxy'), noProxy, proxyTunnel: false };
  return new EnvHttpProxyAgent(options);
}

async function respond(url: URL, dispatcher: Dispatcher, signal: AbortSignal): Promise<Dispatcher.ResponseData> {
  const headers: Record<string, string> = { 'user-agent': 'trueman' };
  if (url.username) headers.authorization = `Basic ${btoa(decodeURIComponent(`${url.username}:${url.password}`))}`;
  const response = await request(url, { dispatcher, signal, headers, maxRedirections: MOST_REDIRECTS });
  if (response.statusCode === 200) return response;
  response.body.on('error', () => {}).destroy();
  throw new Error(`the server answered ${response.statusCode} ${STATUS_CODES[response.statusCode] ?? ''}`.trim());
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
    onProgress(
      expected ? `${Math.floor((100 * received) / expected)}% of ${mebibytes(expected)}` : mebibytes(received),
    );
  }
  return Buffer.concat(chunks);
}

/** Held in memory, so that a broken download leaves nothing behind. */
export async function download(url: URL, { env, log }: DownloadOptions): Promise<Buffer> {
  log(`downloading ${shownUrl(url)}`);
  if (url.protocol === 'file:') return readFile(url);
  const seconds =
    Number(env.TRUEMAN_DOWNLOAD_TIMEOUT) > 0 ? Number(env.TRUEMAN_DOWNLOAD_TIMEOUT) : DEFAULT_SILENCE_SECONDS;
  const dispatcher = proxyAgent(env);
  const controller = new AbortController();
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
    if (Date.now() - shownAt < PROGRESS_EVERY_MS && !(amount.startsWith('100%') && url.pathname.endsWith('.gz')))
      return;
    shownAt = Date.now();
    log(`  ${amount}`);
  };
  try {
    // An abort does not reach a connection that is still being made, hence the race.
    const body = respond(url, dispatcher, controller.signal).then((response) => receive(response, onProgress));
    return await Promise.race([body, timedOut]);
  } catch (error) {
    throw new Error(NETWORK_ERRORS.get(errorCode(error) ?? '') ?? reasonOf(error));
  } finally {
    clearTimeout(silence);
    clearTimeout(whole);
    await dispatcher.destroy();
  }
}
