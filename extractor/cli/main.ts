import { CommanderError } from 'commander';
import { errorCode, reasonOf } from '../sources/bytes.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { reportFailure } from './output.ts';
import { createProgram } from './program.ts';

process.on('uncaughtException', (error) => process.exit(reportFailure(error)));

process.stdout.on('error', (error) => {
  // The reader, such as `head`, has all that it wants.
  if (errorCode(error) === 'EPIPE') process.exit();
  process.exit(reportFailure(new TruemanError('output-failed', `cannot write the output: ${reasonOf(error)}`)));
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : reportFailure(error);
}
