import { closest } from './dom.ts';
import { scriptLoader } from './load-script.ts';

/** The previews' script is fetched when a link first has the pointer or the focus, and is then told the latest event. */
export function awaitPreviews(): void {
  let latest: Event | undefined;
  const load = scriptLoader('preview', () => latest?.target?.dispatchEvent(new Event(latest.type, { bubbles: true })));
  for (const type of ['pointerover', 'focusin']) {
    document.addEventListener(type, (event) => {
      latest = event;
      if (closest(event, 'main a') && (event as PointerEvent).pointerType !== 'touch') load();
    });
  }
}
