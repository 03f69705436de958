import * as z from 'zod';

function isRegExp(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

export const pattern = z.string().refine(isRegExp, 'not a valid regular expression');

export const entryRuleSchema = z.strictObject({
  kind: z
    .string()
    .regex(/^[a-z][a-z0-9-]*$/, 'use lower-case letters, digits and "-"')
    .describe('What the entries are: `builtin`, `option`.'),
  from: z
    .enum(['items', 'code', 'synopsis', 'index'])
    .default('items')
    .describe("Where the names stand: table items, inline code, the options in a parent's synopsis, or an index."),
  pages: z
    .array(z.string())
    .optional()
    .describe('Names or titles of pages, with the pages under them. By default all.'),
  within: z.string().optional().describe('Only inside the entries of this `kind` or `kind:name`, their parents.'),
  depth: z.int().min(1).default(1).describe('How deep the table is nested, in the page or in the parent.'),
  match: pattern.optional().describe("Each match in the item's text gives an entry. By default the first word."),
  name: z
    .string()
    .optional()
    .describe('A template with `{1}` and `{parent}`. By default the first group, or the match.'),
  aliases: z.array(pattern).default([]).describe("Each match in the item's text is another spelling to search by."),
  also: z.record(z.string(), z.array(z.string())).default({}).describe('More spellings, by entry name.'),
  sections: z
    .record(z.string(), z.array(z.string()))
    .optional()
    .describe('Entries that a whole section describes: its title, and their names. Replaces `from`.'),
});

export type EntryRule = z.infer<typeof entryRuleSchema>;
