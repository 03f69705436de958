import type { Terminal } from '@xterm/xterm';
import type { OpenShell } from './back-end.ts';
import { cursorLine } from './screen.ts';

/** In rests: how long a key may bring no output, a command may take to start, and a step may take to show its line. */
const PATIENCE = { silence: 5, start: 5, step: 100 };

/** Types what the recipe says, each piece once the shell has dealt with the one before. */
export async function typeRecipe(shell: OpenShell, terminal: Terminal, signal: AbortSignal): Promise<void> {
  const { typing, restMs } = shell;
  let outputAt = Number.NEGATIVE_INFINITY;
  const watching = terminal.onWriteParsed(() => {
    outputAt = performance.now();
  });
  const restsSince = (time: number): number => (performance.now() - time) / restMs;
  for (const { text, until } of typing) {
    if (signal.aborted) break;
    if (text) shell.send(text);
    const sentAt = performance.now();
    const rests = !until && text.endsWith('\r') ? PATIENCE.start : 1;
    const isDone = (): boolean => {
      const isAtRest = outputAt > sentAt ? restsSince(outputAt) >= rests : restsSince(sentAt) >= PATIENCE.silence;
      return isAtRest && cursorLine(terminal).startsWith(until ?? '');
    };
    while (!signal.aborted && !isDone() && restsSince(sentAt) < PATIENCE.step) {
      await new Promise((resolve) => setTimeout(resolve, restMs / 3));
    }
  }
  watching.dispose();
}
