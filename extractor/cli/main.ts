/** Runs the command line, and turns whatever goes wrong into a diagnostic and an exit status. */
import { setImmediate } from 'node:timers/promises';
import { CommanderError } from 'commander';
import { errorCode, reasonOf } from '../files/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { reportFailure } from './output.ts';
import { createProgram } from './program.ts';

process.stdout.on('error', (error) => {
  // The reader, such as `head`, has all that it wants.
  if (errorCode(error) === 'EPIPE') process.exit();
  process.exit(reportFailure(new TruemanError('output-failed', `cannot write the output: ${reasonOf(error)}`)));
});
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
try {
  await createProgram().parseAsync();
} catch (error) {
  // Ctrl-C also kills child processes, and their failure can arrive first. Two turns of the loop deliver the signal.
  await setImmediate().then(setImmediate);
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : reportFailure(error);
}
