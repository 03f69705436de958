import * as z from 'zod';

const section = z.coerce.string().regex(/^[1-9n][a-z]*$/, 'use a section such as 1, 5 or 3type');
const words = z.record(z.string(), z.string());

const shared = {
  synopsis: z.string().optional().describe('Lines for SYNOPSIS, where the manual has none to take.'),
  seeAlso: z
    .array(z.string().regex(/^[^\s()]+\([1-9n][a-z]*\)$/, 'write a page as name(section)'))
    .default([])
    .describe('More pages for SEE ALSO, such as `sh(1)`.'),
};

const pageRuleSchema = z
  .strictObject({
    each: z.array(z.string()).optional().describe('Kinds of entry: each entry gets a page.'),
    grouped: z.array(z.string()).optional().describe('Kinds of entry: those of one node or document share a page.'),
    from: z.array(z.string()).optional().describe('Nodes or documents that, with those below them, make one page.'),
    name: z.string().default('{name}').describe("The page's name. `{name}` stands for the entry's."),
    section: section.optional().describe("By default the whole manual's."),
    summary: z.string().optional().describe('The rest of the NAME line of a page made with `from`.'),
    summaries: words.default({}).describe('The same for other pages, by entry or, when grouped, by node.'),
    ...shared,
  })
  .refine((rule) => [rule.each, rule.grouped, rule.from].filter(Boolean).length === 1, {
    message: 'give one of "each", "grouped" and "from"',
  })
  .refine((rule) => rule.name.includes('{name}') !== Boolean(rule.from), {
    message: '"from" needs a plain name, and "each" and "grouped" need one with {name} in it',
  });

export const manSchema = z.strictObject({
  section: section.optional().describe('The section of the page for the whole manual. By default 1.'),
  headers: z.array(z.string()).default([]).describe('The C headers that a SYNOPSIS in section 2 or 3 includes.'),
  library: z.string().optional().describe('The name to link with, as in `-lreadline`.'),
  ...shared,
  pages: z.array(pageRuleSchema).default([]).describe('Which parts of the manual get pages of their own.'),
});

export type ManPageRule = z.infer<typeof pageRuleSchema>;
