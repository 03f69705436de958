import { EventEmitter, once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { element, toHtml } from '../writers/html/markup.ts';
import { EVENTS_PATH, type PageState } from './page-state.ts';
import type { ServedFiles } from './static-files.ts';
import { loadTheme } from './theme.ts';

export interface ShownSite extends ServedFiles {
  /** For a site that is still being worked on. It is asked again and again about each page that is in view. */
  progressAt?(path: string): Pick<PageState, 'version' | 'activity'>;
}

interface Showing {
  site: ShownSite;
  reading: string;
  /** What to add to a page, for it to show the errors and follow the work. */
  markupFor(path: string): string;
}

const SCRIPT_PATH = '/.trueman/live.js';
const REPORT_INTERVAL_MS = 200;

const BANNER_STYLE =
  'position:fixed;inset:auto 0 0;z-index:99;max-height:45vh;margin:0;padding:1rem;overflow:auto;' +
  'background:#7a1016;color:#fff;font:.85rem/1.5 monospace;white-space:pre-wrap;overflow-wrap:anywhere';

function errorBanner(errors: readonly string[]): string {
  const text = ['This page may be out of date or incomplete.', ...errors].join('\n');
  return errors.length > 0 ? toHtml(element('div', { role: 'alert', tabindex: 0, style: BANNER_STYLE }, text)) : '';
}

/** Knows which site is shown, and tells the pages that are open when to reload or to patch themselves. */
export class OpenPages {
  readonly #isWatching: boolean;
  readonly #events = new EventEmitter().setMaxListeners(0);
  #showing?: Showing;
  #readings = Date.now();

  constructor(isWatching: boolean) {
    this.#isWatching = isWatching;
  }

  show(site = this.#showing?.site, errors: readonly string[] = []): void {
    if (!site) return;
    const reading = `${this.#readings++}`;
    const markupFor = (path: string): string => {
      const { version, isFinal } = this.#stateOf({ site, reading }, path);
      const data = { 'data-page': path, 'data-reading': reading, 'data-version': version };
      return errorBanner(errors) + (isFinal ? '' : toHtml(element('script', { src: SCRIPT_PATH, ...data })));
    };
    this.#showing = { site, reading, markupFor };
    this.#events.emit('show');
  }

  /** Waits for the first site. */
  async current(): Promise<Showing> {
    while (!this.#showing) await once(this.#events, 'show');
    return this.#showing;
  }

  /** Whether the request was one of a page's own. */
  async answer({ url = '' }: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const [path, query] = url.split('?');
    if (path === EVENTS_PATH) this.#report(new URLSearchParams(query).get('page') ?? '', response);
    else if (path === SCRIPT_PATH) {
      const { liveScript } = await loadTheme();
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(liveScript);
    } else return false;
    return true;
  }

  #stateOf({ site, reading }: Omit<Showing, 'markupFor'>, path: string): PageState {
    const { version = '', activity } = site.progressAt?.(path) ?? {};
    return { reading, version, activity, isFinal: !activity && !this.#isWatching };
  }

  /** The state is sent on connecting too, and so a page also notices what it missed. */
  #report(path: string, response: ServerResponse): void {
    if (response.destroyed) return;
    let sent = '';
    const send = (): void => {
      const state = JSON.stringify(this.#showing && this.#stateOf(this.#showing, path));
      if (state !== sent) response.write(`data: ${state}\n\n`);
      sent = state;
    };
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    send();
    const timer = setInterval(send, REPORT_INTERVAL_MS);
    this.#events.on('show', send);
    response.on('close', () => {
      clearInterval(timer);
      this.#events.off('show', send);
    });
  }
}
