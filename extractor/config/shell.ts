import * as z from 'zod';

const usageSchema = z.strictObject({
  values: z.array(z.string()).optional().describe('The options that take a value.'),
  like: z.string().optional().describe('The command whose options this one shares.'),
  plus: z.boolean().optional().describe('Whether `+x` undoes `-x`.'),
  operands: z.enum(['command', 'condition']).optional().describe('What the words after the options are.'),
});

export const shellSchema = z.strictObject({
  kinds: z.record(z.string(), z.string()).default({}).describe('For a role, the kind of entry that is named as spelt.'),
  pieces: z
    .record(z.string(), z.union([z.string(), z.tuple([z.string(), z.string()])]))
    .default({})
    .describe('For a piece, `kind:name` or `page:name`, alone or with words of the sentence to show.'),
  commands: z.record(z.string(), usageSchema).default({}).describe('How commands read their arguments.'),
});
