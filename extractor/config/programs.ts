import * as z from 'zod';

export const MAX_TERMINAL_SIZE = 500;
const size = z.number().int().min(2).max(MAX_TERMINAL_SIZE);

export const driveSchema = z.strictObject({
  before: z.string().optional().describe("Text to put before the example, in the example's language."),
  after: z.string().optional().describe('Text to put after it, such as a `main` that calls it.'),
  replace: z.record(z.string().min(1), z.string()).optional().describe('Placeholders, each with its replacement.'),
  mend: z.record(z.string().min(1), z.string()).optional().describe('Faults in the example, each with its correction.'),
  flags: z.array(z.string()).optional().describe('More arguments for the C compiler or for Python.'),
  terminal: z.string().optional().describe('A `terminal` block to play against the example.'),
  prompt: z.string().min(1).optional().describe("The program's prompt, with its final space."),
  columns: size.optional().describe("The terminal's width. By default 80."),
  rows: size.optional().describe("The terminal's height. By default 24."),
});

const cSchema = z.strictObject({
  compiler: z.string().default('cc').describe('The C compiler.'),
  flags: z.array(z.string()).default([]).describe('Its arguments, before the source file.'),
  headers: z
    .array(z.string().regex(/^[\w./+-]+$/, 'not the name of a header'))
    .default([])
    .describe('Headers for blocks that include none.'),
  libraries: z
    .array(z.string().regex(/^[\w.+-]+$/, 'not the name of a library'))
    .default([])
    .describe('Libraries to link, as for `-l`. The first is the one that results name.'),
  version: z.string().optional().describe("A C expression for the library's version, as a string."),
  package: z.string().optional().describe('The package to install when a header or library is missing.'),
});

const pythonSchema = z.strictObject({
  command: z.string().default('python3').describe('The Python interpreter.'),
  requires: z.string().optional().describe('Statements that must succeed. Their error is the reason for a skip.'),
  setup: z.string().optional().describe('Statements to run before every `>>>` session.'),
  options: z
    .array(z.string().regex(/^[+-]?[A-Z_1]+$/, 'not an option of doctest'))
    .default([])
    .describe('Options of doctest for every session, such as `NORMALIZE_WHITESPACE` or `-ELLIPSIS`.'),
});

const runnerSchema = z
  .strictObject({
    command: z.string().regex(/\S/, 'give a command').describe('A shell command that reads a block on standard input.'),
    file: z
      .string()
      .regex(/^\w[\w.+-]*$/, 'use the name of a file, with no folder')
      .optional()
      .describe('The file in the working folder to write the block to, in place of standard input.'),
    prompt: z.string().regex(/\S/, 'give a prompt').optional().describe("A REPL's prompt, with its final space."),
    continuation: z
      .string()
      .regex(/\S/, 'give a prompt')
      .optional()
      .describe('Its prompt for the rest of a statement. By default `...> ` or `... `.'),
  })
  .refine(({ prompt, continuation }) => prompt !== undefined || continuation === undefined, {
    message: 'continuation needs a prompt',
  });

export const programsConfig = {
  language: z.string().min(1).optional().describe('The language of blocks that have no label and no shell prompt.'),
  runners: z.record(z.string().min(1), runnerSchema).optional().describe('More languages, each with its program.'),
  c: cSchema.prefault({}).describe('How C blocks are compiled.'),
  python: pythonSchema.prefault({}).describe('How Python blocks are run.'),
};

export type DataRunner = z.infer<typeof runnerSchema>;
export type Drive = z.infer<typeof driveSchema>;
export type CConfig = z.infer<typeof cSchema>;
export type PythonConfig = z.infer<typeof pythonSchema>;
