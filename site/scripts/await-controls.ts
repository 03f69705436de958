import { closest } from './dom.ts';
import { scriptLoader } from './load-script.ts';

/** Fetches controls.ts when a link or a control first has the pointer or the focus, and repeats what it has missed. */
export function awaitControls(): void {
  let isWaiting = true;
  let missed: Event | undefined;
  const repeat = (): void => {
    isWaiting = false;
    missed?.target?.dispatchEvent(new PointerEvent(missed.type, missed));
    missed = undefined;
  };
  const load = scriptLoader('controls', repeat, repeat);
  for (const type of ['pointerover', 'focusin', 'click']) {
    document.addEventListener(type, (event) => {
      if (isWaiting && missed?.type !== 'click') {
        if (type !== 'click') missed = event;
        else if (closest(event, '.copy, a[data-edition]')) {
          missed = event;
          event.preventDefault();
        }
      }
      if (closest(event, 'main a, .copy, .editions')) load();
    });
  }
}
