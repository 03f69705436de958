import type { ConvertFlags } from './convert.ts';
import { createProgram } from './program.ts';
import { runProgram, watchStandardOutput } from './run.ts';
import { tuneForConverting } from './v8.ts';

/** Spares the time that Node takes to free all that it holds. */
function exitWhenIdle(): void {
  process.once('beforeExit', () => process.exit());
}

watchStandardOutput();
const program = createProgram().hook('preAction', async (_program, command) => {
  if (command.name() === 'convert') await tuneForConverting(command.args, command.opts<ConvertFlags>());
});
runProgram(program).then(exitWhenIdle);
