/** The keys that a phone lacks. They also give Ctrl-W, Ctrl-T and Ctrl-N, which a browser keeps for itself. */
import type { Terminal } from '@xterm/xterm';
import { create } from '../dom.ts';

const ESCAPE = '\x1b';
const ARROWS = [
  ['←', 'Left', 'D'],
  ['↓', 'Down', 'B'],
  ['↑', 'Up', 'A'],
  ['→', 'Right', 'C'],
] as const;

function withControl(key: string): string {
  if (key === '?') return '\x7f';
  return /^[ @-_a-z]$/.test(key) ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : key;
}

export class KeyRow {
  readonly element = create('div', { class: 'keys', role: 'group', 'aria-label': 'Keys' });
  readonly #control = this.#modifier('Ctrl');
  readonly #alt = this.#modifier('Alt');
  readonly #terminal: () => Terminal | undefined;

  constructor(terminal: () => Terminal | undefined) {
    this.#terminal = terminal;
    this.#button('Esc', {}, () => terminal()?.input(ESCAPE));
    this.#button('Tab', {}, () => terminal()?.input('\t'));
    for (const [sign, name, letter] of ARROWS) {
      const press = (): void =>
        terminal()?.input(ESCAPE + (terminal()?.modes.applicationCursorKeysMode ? 'O' : '[') + letter);
      this.#button(sign, { 'aria-label': name }, press);
    }
    // A phone would put its keyboard away if the terminal lost the focus.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** The key as Ctrl and Alt change it. They then spring back. */
  modify(key: string): string {
    const [isControl, isAlt] = [this.#control, this.#alt].map((button) => button.ariaPressed === 'true');
    this.#control.ariaPressed = 'false';
    this.#alt.ariaPressed = 'false';
    return (isAlt ? ESCAPE : '') + (isControl ? withControl(key) : key);
  }

  #button(label: string, attributes: Record<string, string>, press: () => void): HTMLButtonElement {
    const button = create('button', { type: 'button', ...attributes }, label);
    button.addEventListener('click', () => {
      press();
      this.#terminal()?.focus();
    });
    this.element.append(button);
    return button;
  }

  #modifier(label: string): HTMLButtonElement {
    const button = this.#button(label, { 'aria-pressed': 'false' }, () => {
      button.ariaPressed = String(button.ariaPressed !== 'true');
    });
    return button;
  }
}
