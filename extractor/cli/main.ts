import { createProgram } from './program.ts';
import { runProgram, watchStandardOutput } from './run.ts';

/** Spares the time that Node takes to free all that it holds. */
function exitWhenIdle(): void {
  process.once('beforeExit', () => process.exit());
}

watchStandardOutput();
runProgram(createProgram()).then(exitWhenIdle);
