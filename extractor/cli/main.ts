import { createProgram } from './program.ts';
import { runProgram, watchStandardOutput } from './run.ts';
import { tuneV8 } from './v8.ts';

/** Inlining keeps the compiler busy for longer than a conversion takes. */
const CONVERT_FLAGS = '--no-turbo-inlining --no-lazy-feedback-allocation';

watchStandardOutput();
await runProgram(
  createProgram().hook('preAction', (_program, command) => {
    if (command.name() === 'convert') tuneV8(CONVERT_FLAGS);
  }),
);
