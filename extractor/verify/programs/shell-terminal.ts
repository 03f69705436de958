import { commonOf, expectationOf, sourceOf, terminalOptions } from '../../checks/programs/index.ts';
import type { Plan, ProgramBlock } from '../../checks/programs/task.ts';
import { type TerminalScript, terminalScript } from '../../checks/programs/terminal-steps.ts';
import type { SkipTask } from '../../checks/task.ts';
import { SHELL_PROMPT } from '../../tree/listings/terminal-block.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import { playOnTerminal } from './on-terminal.ts';
import { type Bench, withDefaults } from './program.ts';
import type { Runner } from './runner.ts';

/** Where a shell script that is driven on a terminal is saved, from the working folder. */
const SCRIPT_FILE = '../home/example.sh';

export const PROMPTS = {
  PS1: SHELL_PROMPT,
  PS2: '> ',
  // A wrapper script that bash runs drops the two prompts from the environment, and passes this on.
  PROMPT_COMMAND: `export PS1='${SHELL_PROMPT}' PS2='> '; unset PROMPT_COMMAND`,
  // Or macOS's bash greets every nested shell too.
  BASH_SILENCE_DEPRECATION_WARNING: '1',
};

/** The machine's start-up files must stay unread. Bash takes a long option only before the short ones. */
export function interactiveArgv(context: RunContext): Promise<string[]> {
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

type OnTerminal<Own> = Own & { terminal: TerminalScript };

export function planTerminal<Own>(block: ProgramBlock, own: Own): OnTerminal<Own> | SkipTask {
  const terminal = terminalScript(block.text, { ...terminalOptions(block), lineOffset: 0 });
  return terminal.steps.length === 1 ? { type: 'skip', reason: 'nothing is typed or pressed' } : { ...own, terminal };
}

export const terminalRunner: Runner<OnTerminal<Plan>> = {
  languages: ['terminal', 'sh'],
  typesCommands: true,
  plan(block) {
    const common = commonOf(block);
    if (block.language === 'terminal') return planTerminal(block, common);
    const { terminal } = expectationOf(block, '#');
    return terminal && { ...common, terminal, files: { ...common.files, [SCRIPT_FILE]: sourceOf(block).text } };
  },
  run: (bench, { terminal }, context) => playInShell(bench, terminal, context),
  demonstrate: ({ terminal }) => ({ terminal }),
};
