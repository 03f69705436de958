import type { Terminal } from '@xterm/xterm';
import type { TerminalOffer } from '../../../extractor/site/terminal-offer.ts';
import { create } from '../dom.ts';
import type { BackEnd, OpenShell, ShellEvents } from './back-end.ts';
import { BACK_ENDS } from './back-ends.ts';
import { KeyRow } from './keys.ts';
import { openScreen } from './screen.ts';
import { typeRecipe } from './typist.ts';

type PanelState = 'starting' | 'typing' | 'ready' | 'ended';

const WAY_OUT = 'Shift+Tab leaves the terminal.';

function action(label: string, act: () => void, attributes = {}): HTMLButtonElement {
  const button = create('button', { type: 'button', ...attributes }, label);
  button.addEventListener('click', act);
  return button;
}

/** The terminal under a listing, with its controls. It knows a back end only by the interface. */
export class Panel {
  readonly #element = create('div', { class: 'playground', role: 'group', 'aria-label': 'Terminal' });
  readonly #description = create('span', { class: 'shell' });
  readonly #status = create('p', { role: 'status' });
  readonly #progress = create('progress', { 'aria-label': 'Download', hidden: '' });
  readonly #holder = create('div', { class: 'screen', tabindex: '-1' });
  readonly #keys = new KeyRow(() => this.#terminal);
  readonly #button: HTMLElement;
  readonly #check: string;
  readonly #offer: TerminalOffer;
  #terminal?: Terminal;
  #session = new AbortController();
  #isReadAloud = false;

  constructor(button: HTMLElement, check: string, offer: TerminalOffer) {
    this.#button = button;
    this.#check = check;
    this.#offer = offer;
    const close = (): void => {
      this.close();
      button.focus();
    };
    const bar = create(
      'div',
      { class: 'bar' },
      this.#description,
      this.#readAloudSwitch(),
      action('Start over', () => this.#start()),
      action('Close', close),
    );
    const foot = create('div', { class: 'foot' }, this.#keys.element, this.#status);
    // Tab goes to the shell, so only what stands before the screen can be reached by keyboard.
    this.#element.append(foot, bar, this.#progress, this.#holder);
    // The page's shortcuts, such as `/`, are the shell's keys here.
    this.#element.addEventListener('keydown', (event) => event.stopPropagation());
    button.parentElement?.after(this.#element);
    button.ariaExpanded = 'true';
    this.#start();
  }

  close(): void {
    if (this.#session.signal.aborted) return;
    this.#session.abort();
    this.#element.remove();
    this.#button.ariaExpanded = 'false';
  }

  /** It is not always on, because xterm.js then misses what some phones' keyboards type. */
  #readAloudSwitch(): HTMLButtonElement {
    const toggle = (): void => {
      this.#isReadAloud = !this.#isReadAloud;
      button.ariaPressed = String(this.#isReadAloud);
      if (this.#terminal) this.#terminal.options.screenReaderMode = this.#isReadAloud;
    };
    const button = action('Screen reader mode', toggle, { class: 'aloud', 'aria-pressed': 'false' });
    return button;
  }

  #show(state: PanelState, status: string): void {
    this.#element.dataset.state = state;
    if (this.#status.textContent !== status) this.#status.textContent = status;
    this.#progress.hidden = true;
  }

  async #start(): Promise<void> {
    // The page must not jump while the screen is replaced.
    this.#holder.style.minHeight = `${this.#holder.offsetHeight}px`;
    this.#holder.focus({ preventScroll: true });
    this.#session.abort();
    this.#session = new AbortController();
    this.#terminal = undefined;
    const { signal } = this.#session;
    const { backEnd, settings } = this.#offer;
    const events: ShellEvents = {
      progress: (value) => signal.aborted || Object.assign(this.#progress, { value, hidden: false }),
      output: (bytes) => signal.aborted || this.#terminal?.write(bytes),
      ended: (reason) => signal.aborted || this.#show('ended', reason),
    };
    this.#show('starting', 'Starting the shell…');
    try {
      const shell = await (BACK_ENDS[backEnd] as BackEnd)({ check: this.#check, settings, signal }, events);
      if (!signal.aborted) await this.#attach(shell, signal);
    } catch (error) {
      events.ended((error as Error).message);
    }
  }

  async #attach(shell: OpenShell, signal: AbortSignal): Promise<void> {
    const { description, about, columns, rows } = shell;
    this.#description.replaceChildren(
      description,
      ...(about ? [' · ', create('a', { href: about.href }, about.text)] : []),
    );
    const terminal = openScreen(this.#holder, columns, rows, signal);
    this.#terminal = terminal;
    terminal.options.screenReaderMode = this.#isReadAloud;
    terminal.textarea?.setAttribute('aria-label', `Terminal. ${WAY_OUT}`);
    terminal.onData((key) => shell.send(this.#keys.modify(key)));
    if (document.activeElement === this.#holder) {
      terminal.focus();
      this.#element.scrollIntoView({ block: 'nearest' });
    }
    // The reader's first key takes over from the recipe.
    const interrupted = new AbortController();
    terminal.onKey(() => interrupted.abort());
    this.#show('typing', WAY_OUT);
    await typeRecipe(shell, terminal, AbortSignal.any([signal, interrupted.signal]));
    if (!signal.aborted && this.#element.dataset.state === 'typing') this.#show('ready', WAY_OUT);
  }
}
