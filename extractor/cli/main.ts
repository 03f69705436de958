import { createProgram } from './program.ts';
import { runProgram, watchStandardOutput } from './run.ts';

watchStandardOutput();
await runProgram(createProgram());
