/** `serve` adds this to the end of a page that may still change. It runs before the page's own scripts. */
import { EVENTS_PATH, type PageState } from '../../extractor/site/page-state.ts';
import { create } from './dom.ts';
import { copyOfPage, patchPage } from './patch.ts';

/** A page waits this many times as long as its last update took, so that updates leave the checks their time. */
const REST_FACTOR = 3;

const ACTIVITY_STYLE =
  'position:fixed;right:.75rem;bottom:.75rem;z-index:50;margin:0;padding:.25rem .75rem;border:1px solid;' +
  'border-radius:1rem;background:Canvas;color:var(--muted);font-size:.75rem;pointer-events:none';

const own = document.currentScript as HTMLScriptElement;
const { page = '', reading } = own.dataset;
const activityLine = create('aside', { class: 'activity', 'aria-label': 'Progress', style: ACTIVITY_STYLE });
let sent = copyOfPage();
let shownVersion = own.dataset.version;
let latest: PageState | undefined;
let isUpdating = false;
let events: EventSource | undefined;

function showActivity(): void {
  activityLine.textContent = latest?.activity ?? '';
  if (latest?.activity) document.body.append(activityLine);
  else activityLine.remove();
}

async function update(): Promise<void> {
  while (latest && latest.version !== shownVersion) {
    const { version } = latest;
    const started = performance.now();
    const { body } = new DOMParser().parseFromString(await (await fetch(location.pathname)).text(), 'text/html');
    if (!body.querySelector('main')) return;
    patchPage(sent, body);
    [sent, shownVersion] = [body, version];
    document.dispatchEvent(new Event('patched'));
    if (!latest.isFinal) await new Promise((done) => setTimeout(done, REST_FACTOR * (performance.now() - started)));
  }
}

async function onState(state: PageState): Promise<void> {
  if (state.reading !== reading) return location.reload();
  latest = state;
  if (state.isFinal) events?.close();
  if (state.activity) showActivity();
  if (isUpdating) return;
  isUpdating = true;
  // A server that has been stopped leaves the page as it is.
  await update().catch(() => {});
  isUpdating = false;
  showActivity();
}

/** Only a page that is in view listens, as browsers allow few connections to one server. */
function listen(): void {
  events?.close();
  if (document.hidden || latest?.isFinal) return;
  events = new EventSource(`${EVENTS_PATH}?${new URLSearchParams({ page })}`);
  events.onmessage = ({ data }) => onState(JSON.parse(data));
  events.onerror = () => activityLine.remove();
}

addEventListener('visibilitychange', listen);
listen();
