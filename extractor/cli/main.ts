/** Runs the command line, and turns whatever goes wrong into a diagnostic and an exit status. */
import { setImmediate } from 'node:timers/promises';
import { errorCode, reasonOf } from '../files/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { reportFailure } from './output.ts';

async function run([command, ...args]: string[]): Promise<void> {
  if (command === 'makeinfo') process.exitCode = await (await import('./makeinfo/index.ts')).makeinfoCommand(args);
  else await (await import('./program.ts')).runProgram();
}

process.stdout.on('error', (error) => {
  // The reader, such as `head`, has all that it wants.
  if (errorCode(error) === 'EPIPE') process.exit();
  process.exit(reportFailure(new TruemanError('output-failed', `cannot write the output: ${reasonOf(error)}`)));
});
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
try {
  await run(process.argv.slice(2));
} catch (error) {
  // Ctrl-C also kills child processes, and their failure can arrive first. Two turns of the loop deliver the signal.
  await setImmediate().then(setImmediate);
  process.exitCode = reportFailure(error);
}
