/** The back end of "Try it" that `trueman serve` has: the shell under test, over a WebSocket. */
import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import type { RunnableCheck } from '../checks/check.ts';
import { checkAnchor } from '../evidence/index.ts';
import { openReaderShells, type ReaderShells, type ShellSettings } from '../verify/try/shells.ts';
import { hasOwnHost, isLoopback, refusalOf } from './terminal-guard.ts';
import { checksOn, offerFor } from './terminal-offer.ts';
import { NORMAL_CLOSURE, relay, type TerminalLimits } from './terminal-relay.ts';

const PATH = '/.trueman/terminal';
const LIMITS: TerminalLimits = { terminals: 8, idleMinutes: 10, outputBytesPerSecond: 128 * 1024 };
const LONGEST_MESSAGE = 64 * 1024;

export class TerminalServer {
  /** It is only ever in memory and in the pages as they are sent. */
  readonly #secret = randomBytes(32).toString('hex');
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LONGEST_MESSAGE });
  readonly #sessions = new Set<Promise<void>>();
  readonly #shells: ReaderShells;
  readonly #limits: TerminalLimits;
  #checks = new Map<string, RunnableCheck>();

  constructor(shells: ReaderShells, limits: TerminalLimits) {
    this.#shells = shells;
    this.#limits = limits;
  }

  /** The checks of the pages that are now served. */
  use(checks: readonly RunnableCheck[]): void {
    this.#checks = new Map(checks.map((check) => [checkAnchor(check), check]));
  }

  /** Markup to add to a page as it is sent. Another site that shows the page in a frame gets none. */
  readonly offer = async (html: string, request: IncomingMessage): Promise<string> => {
    const { 'sec-fetch-site': from, 'sec-fetch-dest': into } = request.headers;
    if (!hasOwnHost(request) || (from?.endsWith('-site') && into !== 'document')) return '';
    const anchors = checksOn(html);
    const found = await Promise.all(anchors.map((anchor) => this.#find(anchor)));
    const offer = { backEnd: 'socket', settings: { path: PATH, secret: this.#secret } };
    return offerFor(html, offer, (anchor) => found[anchors.indexOf(anchor)] !== undefined);
  };

  /** For an HTTP server's `upgrade` event. */
  readonly upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    const [path, query] = (request.url ?? '').split('?');
    const given = new URLSearchParams(query);
    const refusal = path === PATH ? refusalOf(request, given.get('secret'), this.#secret) : 'wrong path';
    if (refusal) {
      const headers = `Connection: close\r\nContent-Length: ${refusal.length}`;
      const reply = `HTTP/1.1 403 Forbidden\r\n${headers}\r\n\r\n${refusal}`;
      socket.on('error', () => {}).end(reply, () => socket.destroy());
    } else
      this.#sockets.handleUpgrade(request, socket, head, (client) => this.#accept(client, given.get('check') ?? ''));
  };

  async close(): Promise<void> {
    this.#sockets.close();
    for (const client of this.#sockets.clients) client.terminate();
    await Promise.all(this.#sessions);
    await this.#shells.close();
  }

  async #find(anchor: string): Promise<RunnableCheck | undefined> {
    const check = this.#checks.get(anchor);
    return check && (await this.#shells.canOpen(check)) ? check : undefined;
  }

  /** A page cannot read an HTTP refusal, so those that a reader may meet are given as the reason for closing. */
  #accept(client: WebSocket, anchor: string): void {
    client.on('error', () => client.terminate());
    if (this.#sessions.size >= this.#limits.terminals) {
      client.close(NORMAL_CLOSURE, 'Too many terminals are open. Close one on another page, and start over.');
      return;
    }
    const session: Promise<void> = this.#run(client, anchor).finally(() => this.#sessions.delete(session));
    this.#sessions.add(session);
  }

  async #run(client: WebSocket, anchor: string): Promise<void> {
    try {
      const check = await this.#find(anchor);
      if (check) await this.#shells.with(check, (shell) => relay(client, shell, this.#limits));
      else client.close(NORMAL_CLOSURE, 'The server has no such example. Load the page again.');
    } catch (error) {
      // A reason holds at most 123 bytes.
      const cause = (error as Error).message.replace(/[^ -~]/g, '?').slice(0, 90);
      client.close(NORMAL_CLOSURE, `The shell could not be started: ${cause}`);
    }
  }
}

interface TerminalSettings extends ShellSettings {
  /** The address that the site is served on. */
  host: string;
  /** False with `--no-sandbox`. */
  sandbox?: boolean;
  limits?: Partial<TerminalLimits>;
}

/** The server, or why there must be none. */
export async function openTerminalServer(settings: TerminalSettings): Promise<TerminalServer | string> {
  const { host, sandbox, limits } = settings;
  if (!isLoopback(host)) return `--host ${host} is not a loopback address`;
  if (sandbox === false) return 'with --no-sandbox a shell could do all that you can';
  const shells = await openReaderShells(settings);
  return typeof shells === 'string' ? shells : new TerminalServer(shells, { ...LIMITS, ...limits });
}
