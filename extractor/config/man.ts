import * as z from 'zod';

const section = z.coerce.string().regex(/^[1-9n][a-z]*$/, 'use a section such as 1, 5 or 3type');
const words = z.record(z.string(), z.string());

const sectionRuleSchema = z
  .strictObject({
    title: z.string().min(1).describe('The title on the page, which takes the place of the first heading of `from`.'),
    from: z.array(z.string()).default([]).describe('Nodes, documents or headings, with those below them.'),
    without: z.array(z.string()).default([]).describe('Those below them that the page leaves out.'),
    text: z.string().optional().describe('Paragraphs of your own, with code in backquotes.'),
    items: words.optional().describe('Tagged paragraphs of your own, such as files with what each is for.'),
  })
  .refine(({ from, text, items }) => from.length > 0 || text || items, { message: 'give "from", "text" or "items"' });

const shared = {
  sections: z.array(sectionRuleSchema).min(1).optional().describe('The sections of the page, in order.'),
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
    summary: z.string().optional().describe('The rest of the NAME line of a page made with `from` or `sections`.'),
    summaries: words.default({}).describe('The same for other pages, by entry or, when grouped, by node.'),
    ...shared,
  })
  .refine((rule) => [rule.each, rule.grouped, rule.from, rule.sections].filter(Boolean).length === 1, {
    message: 'give one of "each", "grouped", "from" and "sections"',
  })
  .refine((rule) => rule.name.includes('{name}') !== Boolean(rule.from ?? rule.sections), {
    message: '"from" and "sections" need a plain name, and "each" and "grouped" need one with {name} in it',
  });

export const manSchema = z.strictObject({
  section: section.optional().describe('The section of the page for the whole manual. By default 1.'),
  headers: z.array(z.string()).default([]).describe('The C headers that a SYNOPSIS in section 2 or 3 includes.'),
  library: z.string().optional().describe('The name to link with, as in `-lreadline`.'),
  ...shared,
  pages: z.array(pageRuleSchema).default([]).describe('Which parts of the manual get pages of their own.'),
});

export type ManSectionRule = z.infer<typeof sectionRuleSchema>;
export type ManPageRule = z.infer<typeof pageRuleSchema>;
