import * as z from 'zod';
import { citationsSchema } from './citations.ts';
import { pattern } from './entries.ts';

const identifier = z.string().regex(/^[a-z][a-z0-9-]*$/, 'use lower-case letters, digits and "-"');

function oneOrMore<Item extends z.ZodType<string>>(item: Item): z.ZodType<string[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item).min(1));
}

function exactlyOneOf(...keys: string[]): [(value: Record<string, unknown>) => boolean, string] {
  return [(value) => keys.filter((key) => value[key] !== undefined).length === 1, `give one of ${keys.join(', ')}`];
}

const script = z.string().regex(/\S/, 'an empty script checks nothing').optional();

const scriptKeys = {
  run: script.describe('Commands for the shell under test.'),
  c: script.describe('A C program.'),
  python: script.describe('A Python program.'),
};

const programSchema = z.strictObject({
  name: z.string().describe('What the claims are checked on.'),
  version: z
    .strictObject(scriptKeys)
    .refine(...exactlyOneOf('run', 'c', 'python'))
    .describe("Prints the program's version, or nothing if it is another program."),
});

const listSchema = z
  .strictObject({
    ...scriptKeys,
    headers: z.literal(true).optional().describe('The headers of `checks.c`, preprocessed.'),
    match: oneOrMore(pattern.refine((source) => source.includes('(?<name>'), 'needs a group (?<name>…)'))
      .default(['^(?<name>.+)$'])
      .describe('Each match in a line is a row, with a `name` and perhaps a `value`.'),
    documented: identifier.optional().describe('The kind of entry that each name should have: the rest are omissions.'),
    ignore: pattern.optional().describe('Names that are no omission.'),
  })
  .refine(...exactlyOneOf('run', 'c', 'python', 'headers'));

const ruleSchema = z
  .strictObject({
    entries: oneOrMore(z.string()).describe('The entries that make this claim: `kind`, `kind:name` or `page:name`.'),
    named: pattern.optional().describe('Only entries whose name matches.'),
    except: z.array(z.string()).default([]).describe('Names of entries that do not.'),
    when: oneOrMore(pattern).optional().describe('Only entries whose text matches one of these.'),
    unless: oneOrMore(pattern).optional().describe('No entry whose text matches one of these.'),
    from: z.enum(['name', 'term', 'synopsis', 'text']).default('name').describe('What `match` is tried on.'),
    match: oneOrMore(pattern).optional().describe('Each match is a claim, and its named groups are values.'),
    says: z.string().describe('The claim in words, with `{name}` and other values.'),
    run: scriptKeys.run,
    list: identifier.optional().describe('The list that must have the name.'),
    check: z.enum(['brackets', 'c-declaration', 'python-object']).optional().describe('A probe of our own.'),
    expect: z.string().optional().describe("What `run` prints, or one of the name's values in the list."),
    compare: z.enum(['text', 'ignore-case', 'keys']).default('text').describe('When two values are the same.'),
    evidence: z
      .enum(['behaviour', 'existence'])
      .default('existence')
      .describe('What the claim shows: a value or an effect, or only that a name is accepted or declared.'),
    control: z
      .record(z.string(), z.string())
      .default({})
      .describe('Made-up values that the probe must reject, where those that trueman makes up will not do.'),
    stable: z.boolean().default(false).describe('It is true of every version that has the entry.'),
  })
  .refine(...exactlyOneOf('run', 'list', 'check'))
  .refine((rule) => rule.check === undefined || rule.expect === undefined, '`expect` goes with `run` or `list`')
  .refine((rule) => rule.compare !== 'keys' || rule.list !== undefined, '`compare: keys` goes with `list`');

export const claimsSchema = z.strictObject({
  formatVersion: z.literal(1).default(1),
  program: programSchema.optional(),
  prelude: z.string().default('').describe('Shell commands that come before each `run`.'),
  include: z.array(z.string()).default([]).describe('More files of `claims`, which several manuals can share.'),
  read: citationsSchema.optional().describe('The sentences that the rules read, which must not change unnoticed.'),
  lists: z.record(identifier, listSchema).default({}),
  claims: z.record(identifier, ruleSchema).default({}),
});

export const includedSchema = claimsSchema.pick({ formatVersion: true, claims: true });

export type ClaimsConfig = z.infer<typeof claimsSchema>;
export type ClaimRule = z.infer<typeof ruleSchema>;
export type ProgramList = z.infer<typeof listSchema>;
export type Script = Pick<ProgramList, 'run' | 'c' | 'python' | 'headers'>;
