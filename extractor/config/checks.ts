import * as z from 'zod';
import { citationsSchema } from './citations.ts';
import { driveSchema, programsConfig } from './programs.ts';

const oneOrMore = z.union([z.string(), z.array(z.string()).min(1)]).transform((value) => [value].flat());
export const VERSION_PATTERN = /^\d+(\.\d+)*$/;
const version = z.string().regex(VERSION_PATTERN, 'use a version such as 4.4');
const seconds = z.number().positive().max(86_400);
export const environment = z.record(z.string().regex(/^[A-Za-z_]\w*$/), z.string().regex(/^[^\0]*$/, 'leave out NUL'));
const commandName = z.string().regex(/^\w[\w.+-]*$/, 'use the name of a command');
const innerPath = z
  .string()
  .regex(/^(?![/-])(?!(.*\/)?\.\.(\/|$))[^\0]*[^/.\0]$/, 'use the path of a file inside the working folder');

/** From the strictest to the freest. */
export const WHITESPACE = ['exact', 'columns', 'wrapped'] as const;
export type Whitespace = (typeof WHITESPACE)[number];
const whitespace = z
  .enum(WHITESPACE)
  .optional()
  .describe('`columns` takes any run of spaces and tabs for another. `wrapped` also lets the manual break a line.');

const range = {
  editions: z.array(z.string()).min(1).optional().describe('The editions of the manual that this is for.'),
  since: version.optional().describe('The oldest version of the program that this is for.'),
  until: version.optional().describe('The newest version of the program that this is for.'),
};

const bindingSchema = z
  .strictObject({
    page: z.string().optional().describe("The name or title of the example's page."),
    digest: oneOrMore.optional().describe("The last part of the check's id, or one for each wording."),
    contains: z.string().min(1).optional().describe('A name or word that the example holds.'),
    optional: z.boolean().default(false).describe('It is no error if this binds to nothing.'),
    ...range,
    says: citationsSchema.optional().describe('The ids of the sentences that the example shows.'),
    skip: z.string().min(1).optional().describe('Why the example is not run.'),
    language: z.string().optional().describe('What the example is, in place of the guess.'),
    setup: z.string().optional().describe('Shell commands to run first.'),
    continue: z.boolean().optional().describe('Start from where the block before it on the page left off.'),
    input: z.string().optional().describe('Standard input.'),
    files: z.record(innerPath, z.string()).optional().describe('Files to put in the working folder.'),
    env: environment.optional().describe('Environment variables.'),
    arg0: innerPath.optional().describe('The value of `$0`.'),
    needs: oneOrMore.optional().describe('Commands without which the example is skipped.'),
    timeout: seconds.optional().describe('The seconds that it may take.'),
    whitespace,
    ignoreOutput: z.boolean().optional().describe('Run a transcript, and do not compare what it prints.'),
    output: z.string().optional().describe('What a script prints.'),
    outputIn: z.enum(['previous', 'next']).optional().describe('The block of the page that shows what it prints.'),
    status: z.int().min(0).max(255).optional().describe("A script's exit status."),
    after: z.string().optional().describe("A transcript to run after the example, in the example's session."),
    drive: driveSchema.optional().describe('How to run a C, Python or inputrc example.'),
  })
  .refine((item) => [item.page, item.digest, item.contains].some((selector) => selector !== undefined), {
    message: 'say which example this is for, with page, digest or contains',
  });

export const checksSchema = z.strictObject({
  additions: z.array(z.string()).optional().describe('Globs for the files of additions. By default `checks/*.md`.'),
  examples: z
    .array(z.union([z.string(), bindingSchema]))
    .optional()
    .describe('Files that prepare examples, or their items. By default `examples.yaml`.'),
  errata: z.array(z.string()).optional().describe('Files of errata. By default `errata.yaml`.'),
  setAside: z.array(z.string()).optional().describe('Files of sentences set aside. By default `set-aside.yaml`.'),
  shell: z.string().default('bash').describe('The name of the shell whose versions `since` and `until` mean.'),
  path: z.array(z.string()).default([]).describe('Folders to put first on `PATH`.'),
  programs: z
    .record(commandName, z.string())
    .default({})
    .describe('Commands to put on `PATH`, each with its file (`./cli.js`) or its name on your own `PATH`.'),
  tools: z.array(commandName).optional().describe("The system's programs that checks may see. By default all."),
  copy: z.array(z.string()).default([]).describe('Files and folders to copy in. `folder/` copies what it holds.'),
  visible: z.array(z.string()).default([]).describe('Files and folders outside the project to show, read-only.'),
  env: environment.default({}).describe('Environment variables for every check.'),
  setup: z.string().optional().describe('Shell commands to run before every transcript and script.'),
  timeout: seconds.optional().describe('The seconds that a check may take. By default 10.'),
  whitespace,
  prompt: z
    .string()
    .regex(/^\S.*$/, 'use one line that starts with no space')
    .optional()
    .describe("The manual's own prompt, besides the usual ones."),
  continue: z.boolean().optional().describe('The blocks of each page share one shell.'),
  trusted: z.boolean().default(false).describe('Run every example even on a machine where no sandbox works.'),
  ...programsConfig,
});

export const examplesSchema = z.array(bindingSchema);

export const errataSchema = z.array(
  z.strictObject({
    check: oneOrMore.describe("The check's id without the manual's name, or several."),
    ...range,
    note: z.string().min(1).describe('What the manual has wrong.'),
    actual: z.string().describe('What the check finds, with `...` for any text.'),
  }),
);

export type Binding = z.infer<typeof bindingSchema>;
