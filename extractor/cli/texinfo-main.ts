/** The command line as far as it stands in for makeinfo. It is bundled alone, since start-up is much of such a run. */
import { CommanderError } from 'commander';
import { formatByName } from '../sources/format.ts';
import type { ConvertFlags } from './convert.ts';
import { isPlainFile } from './convert-input.ts';
import { createProgram } from './program.ts';
import { runProgram, watchStandardOutput } from './run.ts';
import { tuneV8 } from './v8.ts';

/** A manual is done before optimised code or a larger young generation has paid for itself. */
const SHORT_RUN_FLAGS = '--no-opt --semi-space-growth-factor=1 --no-parallel-scavenge --no-regexp-tier-up';

function isTexinfoToInfo(files: string[], { to, from = 'texinfo' }: ConvertFlags): boolean {
  const isTexinfo = (file: string): boolean => formatByName(file) === 'texinfo' && isPlainFile(file);
  return (to === 'info' || to === 'text') && from === 'texinfo' && files.every(isTexinfo);
}

/** False, with nothing done, if the arguments ask for more than this bundle holds. */
export async function run(): Promise<boolean> {
  let isHandled = true;
  const program = createProgram().hook('preAction', (_program, command) => {
    const flags = command.opts<ConvertFlags>();
    isHandled = command.name() === 'convert' && isTexinfoToInfo(command.args, flags);
    if (!isHandled) throw new CommanderError(0, 'trueman.elsewhere', '');
    if (flags.output === undefined || flags.output === '-') watchStandardOutput();
    tuneV8(SHORT_RUN_FLAGS);
  });
  await runProgram(program);
  // This spares the time that Node takes to free all that it holds.
  if (isHandled) process.once('beforeExit', () => process.exit());
  return isHandled;
}
