import { type ITheme, Terminal } from '@xterm/xterm';

/** The escape sequences that make a link, and that write the clipboard. */
const IGNORED_COMMANDS = [8, 52];
const FONT_PIXELS = { least: 11, most: 13.5 };
/** Of JetBrains Mono, as a share of the font's size. */
const CHARACTER_WIDTH = 0.6;
const SCROLLBAR_PIXELS = 14;

/** xterm.js takes no CSS variables, so the colours are read from the element that holds it. */
function themeOf(holder: HTMLElement): ITheme {
  const { color, backgroundColor, caretColor } = getComputedStyle(holder);
  const selectionBackground = 'rgba(100, 150, 200, 0.4)';
  return {
    foreground: color,
    background: backgroundColor,
    cursor: caretColor,
    cursorAccent: backgroundColor,
    selectionBackground,
  };
}

function followTheme(terminal: Terminal, holder: HTMLElement, signal: AbortSignal): void {
  const apply = (): void => {
    terminal.options.theme = themeOf(holder);
  };
  const observer = new MutationObserver(apply);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  signal.addEventListener('abort', () => observer.disconnect());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', apply, { signal });
}

/** The terminal has the check's columns. Where those are too wide, the holder scrolls sideways. */
function followCursor(terminal: Terminal, holder: HTMLElement): void {
  terminal.onRender(() => {
    const x = (terminal.buffer.active.cursorX / terminal.cols) * holder.scrollWidth;
    const isInView = x >= holder.scrollLeft && x < holder.scrollLeft + holder.clientWidth * 0.9;
    if (!isInView) holder.scrollLeft = x - holder.clientWidth * 0.7;
  });
}

/** An xterm in `holder`, until the signal is aborted. */
export function openScreen(holder: HTMLElement, columns: number, rows: number, signal: AbortSignal): Terminal {
  const { fontFamily, paddingLeft } = getComputedStyle(holder);
  const room = holder.clientWidth - Number.parseFloat(paddingLeft) - SCROLLBAR_PIXELS;
  const fitting = Math.floor((2 * room) / columns / CHARACTER_WIDTH) / 2;
  const terminal = new Terminal({
    cols: columns,
    rows,
    fontFamily,
    fontSize: Math.max(FONT_PIXELS.least, Math.min(FONT_PIXELS.most, fitting)),
    theme: themeOf(holder),
    minimumContrastRatio: 4.5,
    macOptionIsMeta: true,
  });
  for (const command of IGNORED_COMMANDS) terminal.parser.registerOscHandler(command, () => true);
  // Left to the browser, Shift+Tab moves the focus out.
  terminal.attachCustomKeyEventHandler(({ key, shiftKey }) => !(key === 'Tab' && shiftKey));
  terminal.open(holder);
  followTheme(terminal, holder, signal);
  followCursor(terminal, holder);
  signal.addEventListener('abort', () => terminal.dispose());
  return terminal;
}

export function cursorLine({ buffer: { active } }: Terminal): string {
  let row = active.baseY + active.cursorY;
  let text = active.getLine(row)?.translateToString() ?? '';
  while (active.getLine(row)?.isWrapped) text = (active.getLine(--row)?.translateToString() ?? '') + text;
  return text;
}
