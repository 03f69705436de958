import type { TerminalScript } from '../../checks/programs/terminal-steps.ts';
import { SHELL_PROMPT } from '../../tree/listings/terminal-block.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import { playOnTerminal } from './on-terminal.ts';
import { type Bench, withDefaults } from './program.ts';

const PROMPTS = {
  PS1: SHELL_PROMPT,
  PS2: '> ',
  // A wrapper script that bash runs drops the two prompts from the environment, and passes this on.
  PROMPT_COMMAND: `export PS1='${SHELL_PROMPT}' PS2='> '; unset PROMPT_COMMAND`,
  // Or macOS's bash greets every nested shell too.
  BASH_SILENCE_DEPRECATION_WARNING: '1',
};

/** The machine's start-up files must stay unread. Bash takes a long option only before the short ones. */
function interactiveArgv(context: RunContext): Promise<string[]> {
  const { argv } = context.shell;
  const candidates = [[...argv, '--norc'], argv.toSpliced(1, 0, '--norc'), [...argv, '--no-rcs']];
  return context.once(`interactive ${JSON.stringify(argv)}`, () =>
    context.withWorkspace({}, async (workspace) => {
      for (const candidate of candidates) {
        const { status } = await workspace.run([...candidate, '-c', 'exit 7']);
        if (status === 7) return [...candidate, '-i'];
      }
      return [...argv, '-i'];
    }),
  );
}

export async function playInShell(bench: Bench, script: TerminalScript, context: RunContext): Promise<Finding> {
  return playOnTerminal(withDefaults(bench, PROMPTS), await interactiveArgv(context), script);
}
