import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { errorCode } from '../files/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { basePath } from './addresses.ts';
import { OpenPages, type ShownSite } from './open-pages.ts';
import { filesIn, siteHandler } from './static-files.ts';

interface ServeOptions {
  /** A built site to begin with. Without one, requests wait for `show`. */
  folder?: string;
  base?: string;
  /** By default 4321, or the next that is free. 0 takes any. */
  port?: number;
  host?: string;
  /** Whether open pages listen for the next `show`, even once their site is complete. */
  liveReload?: boolean;
  /** Gives markup to add to a page as it is sent. It is never written to disk. */
  appended?: (html: string, request: IncomingMessage) => Promise<string>;
  /** Takes a request to change the protocol, as for a WebSocket. */
  upgrade?: (request: IncomingMessage, socket: Duplex, head: Buffer) => void;
}

export interface SiteServer {
  /** The home page's address. */
  url: string;
  /** Has open pages reload, from another site or from the same. Each page shows the errors, until the next call. */
  show(site?: ShownSite, errors?: readonly string[]): void;
  close(): Promise<void>;
}

const USUAL_PORT = 4321;
const PORTS_TRIED = 100;
const KEEP_ALIVE_MS = 120_000;

const LISTEN_FAILURES = new Map([
  ['EADDRINUSE', 'it is in use; choose another with --port'],
  ['EACCES', 'permission denied; choose another with --port'],
  ['EADDRNOTAVAIL', 'this machine has no such address'],
]);

async function listen(server: Server, host: string, wanted?: number): Promise<void> {
  for (let port = wanted ?? USUAL_PORT; !server.listening; port++) {
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      const code = errorCode(error) ?? '';
      if (code === 'EADDRINUSE' && wanted === undefined && port < USUAL_PORT + PORTS_TRIED) continue;
      const cause = LISTEN_FAILURES.get(code) ?? (error as Error).message;
      throw new TruemanError('serve-failed', `cannot listen on port ${port} of ${host}: ${cause}`);
    }
  }
}

export async function serveSite(options: ServeOptions): Promise<SiteServer> {
  const { folder, port, host = '127.0.0.1', liveReload = false, upgrade } = options;
  const base = basePath(options.base);
  const pages = new OpenPages(liveReload);
  if (folder) pages.show(filesIn(folder));
  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { site, markupFor } = await pages.current();
    if (await pages.answer(request, response)) return;
    const appended = (path: string): ((html: string) => Promise<string>) => {
      // The version is taken first, so that a page never passes for newer than it is.
      const live = markupFor(path);
      return async (html) => ((await options.appended?.(html, request)) ?? '') + live;
    };
    await siteHandler({ files: site, base, appended })(request, response);
  };
  // After a long piece of work, the usual five seconds would close a connection whose next request is already waiting.
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, handle);
  if (upgrade) server.on('upgrade', upgrade);
  await listen(server, host, port);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${base}`,
    show: (site, errors) => pages.show(site, errors),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
