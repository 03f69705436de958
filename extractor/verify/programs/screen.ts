import xterm, { type IBufferLine, type IDisposable, type Terminal } from '@xterm/headless';
import { CURSOR } from '../../tree/listings/terminal-block.ts';

const SCROLLBACK_ROWS = 10_000;

/** What a terminal shows. Rows that were wrapped are one line again. */
export interface ScreenText {
  /** From the start of the scrollback, without blanks at their ends. */
  lines: string[];
  cursorLine: number;
  /** The first line in view. */
  topLine: number;
}

function rowText(row: IBufferLine, cursorColumn: number | undefined): string {
  if (cursorColumn === undefined) return row.translateToString(true);
  return row.translateToString(false, 0, cursorColumn) + CURSOR + row.translateToString(true, cursorColumn);
}

function isFull(row: IBufferLine | undefined): boolean {
  return Boolean(row?.getCell(row.length - 1)?.getChars());
}

/** An xterm without a display. */
export class Screen {
  readonly #terminal: Terminal;
  /** xterm forgets that a row was wrapped when the cursor goes down to it, as it does in a long line of input. */
  readonly #wrappedRows = new Set<number>();
  readonly #replies: IDisposable;
  #drawn: Promise<void> = Promise.resolve();
  #text: Promise<ScreenText> | undefined;

  /** `reply` gets what the terminal answers when a program asks about it. */
  constructor(columns: number, rows: number, reply: (answer: string) => void) {
    const options = { cols: columns, rows, scrollback: SCROLLBACK_ROWS };
    this.#terminal = new xterm.Terminal({ ...options, allowProposedApi: true, logLevel: 'off' });
    this.#replies = this.#terminal.onData(reply);
  }

  write(output: Uint8Array): void {
    this.#drawn = new Promise((resolve) => this.#terminal.write(output, resolve));
    this.#text = undefined;
  }

  text(): Promise<ScreenText> {
    this.#text ??= this.#drawn.then(() => this.#read());
    return this.#text;
  }

  #read(): ScreenText {
    const buffer = this.#terminal.buffer.active;
    const cursorRow = buffer.baseY + buffer.cursorY;
    const lines: string[] = [];
    let cursorLine = 0;
    let topLine = 0;
    for (let index = 0; index < buffer.length; index++) {
      const row = buffer.getLine(index);
      if (!row) break;
      const text = rowText(row, index === cursorRow ? buffer.cursorX : undefined);
      // Readline wraps onto a blank row after a line that just fills the screen, and Enter starts a new line there.
      if (row.translateToString(true).trim() === '') this.#wrappedRows.delete(index);
      else if (row.isWrapped) this.#wrappedRows.add(index);
      const continues = row.isWrapped || (this.#wrappedRows.has(index) && isFull(buffer.getLine(index - 1)));
      lines.push((continues ? (lines.pop() ?? '') : '') + text);
      if (index === cursorRow) cursorLine = lines.length - 1;
      if (index === buffer.baseY) topLine = lines.length - 1;
    }
    const trimmed = lines.map((line) => line.trimEnd());
    return { lines: trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1), cursorLine, topLine };
  }

  dispose(): void {
    this.#replies.dispose();
  }
}
