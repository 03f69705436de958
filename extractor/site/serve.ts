import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode } from '../files/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { element, toHtml } from '../writers/html/markup.ts';
import { basePath } from './addresses.ts';
import { type PendingBuild, siteHandler } from './static-files.ts';

interface ServeOptions {
  folder: string;
  base?: string;
  /** By default 4321, or the next that is free. 0 takes any. */
  port?: number;
  host?: string;
  /** Whether open pages listen for `reload`. */
  liveReload?: boolean;
}

export interface SiteServer {
  /** The home page's address. */
  url: string;
  /** With a draft, pages come from it until it has ended. Each page shows the errors, until the next reload. */
  reload(draft?: PendingBuild, errors?: readonly string[]): void;
  close(): Promise<void>;
}

const USUAL_PORT = 4321;
const PORTS_TRIED = 100;
const EVENTS_PATH = '/.trueman/events';

/**
 * Only a page that is in view listens, as browsers allow few connections to one server. On connecting it is told the
 * build's number, and so it also notices a build that it missed.
 */
const reloadScript = (build: string): string => `<script>{
let events;
const listen = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS_PATH}');
  events.onmessage = ({ data }) => data === '${build}' || location.reload();
};
addEventListener('visibilitychange', listen);
listen();
}</script>`;

const BANNER_STYLE =
  'position:fixed;inset:auto 0 0;z-index:99;max-height:45vh;margin:0;padding:1rem;overflow:auto;' +
  'background:#7a1016;color:#fff;font:.85rem/1.5 monospace;white-space:pre-wrap;overflow-wrap:anywhere';

function errorBanner(errors: readonly string[]): string {
  const text = ['This page may be out of date or incomplete.', ...errors].join('\n');
  return errors.length > 0 ? toHtml(element('div', { role: 'alert', tabindex: 0, style: BANNER_STYLE }, text)) : '';
}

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

export async function serveSite({
  folder,
  base,
  port,
  host = '127.0.0.1',
  liveReload,
}: ServeOptions): Promise<SiteServer> {
  const path = basePath(base);
  const listeners = new Set<ServerResponse>();
  let build = Date.now();
  let draft: PendingBuild | undefined;
  let banner = '';
  const server = createServer((request, response) => {
    if (!liveReload || request.url !== EVENTS_PATH) {
      const appended = liveReload ? banner + reloadScript(`${build}`) : undefined;
      return siteHandler({ folder, base: path, appended, draft })(request, response);
    }
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write(`data: ${build}\n\n`);
    listeners.add(response);
    response.on('close', () => listeners.delete(response));
  });
  await listen(server, host, port);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}${path}`,
    reload(next, errors = []) {
      banner = errorBanner(errors);
      draft = next;
      next?.ended.then(() => {
        if (draft === next) draft = undefined;
      });
      build++;
      for (const listener of listeners) listener.write(`data: ${build}\n\n`);
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
