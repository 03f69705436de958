import type { TerminalScript } from '../../checks/programs/terminal-steps.ts';
import type { Finding } from '../result.ts';
import type { Bench } from './program.ts';

export async function playOnTerminal(bench: Bench, argv: string[], script: TerminalScript): Promise<Finding> {
  // Most manuals need no terminal, and its native module is not built for every machine.
  const player = await import('./play.ts').catch((error: Error) => error);
  if (player instanceof Error) {
    return {
      status: 'skipped',
      reason: `needs a terminal: install @lydell/node-pty (${player.message.split('\n')[0]})`,
    };
  }
  return player.play(script, bench, argv);
}
