const BAR_WIDTH = 30;
const LINE_INTERVAL_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressStream {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Draws a bar that is gone once all is done. Anything but a terminal gets nothing. */
export function progressBar(
  terminal: ProgressStream = process.stderr,
  type = process.env.TERM,
): ((done: number, total: number) => void) | undefined {
  if (!terminal.isTTY || type === 'dumb') return undefined;
  let drawnPercent = -1;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total);
    if (percent === drawnPercent) return;
    drawnPercent = percent;
    const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
    terminal.write(done === total ? CLEAR_LINE : `${CLEAR_LINE}[${bar}] ${done}/${total} checks`);
  };
}

/** For a log, where no bar can be drawn. */
export function progressLines(log: (line: string) => void): (done: number, total: number) => void {
  let printedAt = performance.now();
  return (done, total) => {
    if (performance.now() < printedAt + LINE_INTERVAL_MS) return;
    printedAt = performance.now();
    log(`${done}/${total} checks`);
  };
}
