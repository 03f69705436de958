import * as z from 'zod';

const roleSchema = z.union([
  z.strictObject({ like: z.string().describe('The standard role that this one acts as.') }),
  z.strictObject({
    url: z.string().describe("An address, with `{}` for the role's text."),
    text: z.string().optional().describe("What is shown, with `{}` for the role's text."),
  }),
  z.strictObject({ refersTo: z.string().describe('The `object` of a directive declared here.') }),
]);

const directiveSchema = z.union([
  z.strictObject({
    like: z.string().describe('The standard directive that this one acts as.'),
    prefix: z.string().optional().describe('A word before the signature, such as `coroutine`.'),
  }),
  z.strictObject({
    title: z.string().describe('The title of a note. `{1}`, `{2}` stand for the first words after `::`.'),
    words: z.int().min(0).max(9).optional().describe('How many words are not content. By default, those in the title.'),
    kind: z.string().optional().describe('The note that it looks like, such as `warning` or `deprecated`.'),
  }),
  z.strictObject({
    object: z
      .string()
      .regex(/^[a-z0-9][a-z0-9-]*$/, 'use lower-case letters, digits and "-"')
      .describe('The kind of entry that the directive describes. Its first word is the name.'),
  }),
  z.strictObject({ hidden: z.literal(true).describe('The directive shows nothing.') }),
]);

const labelSchema = z.strictObject({ url: z.url(), title: z.string() });

export const rstSchema = z.strictObject({
  roles: z.record(z.string(), roleSchema).optional().describe("The project's own roles."),
  directives: z.record(z.string(), directiveSchema).optional().describe("The project's own directives."),
  substitutions: z
    .record(z.string(), z.string())
    .optional()
    .describe('reST text for `|name|` in every document, such as `version` and `release`.'),
  labels: z.record(z.string(), labelSchema).optional().describe('Where `:ref:` leads for labels outside the manual.'),
  highlight: z.string().optional().describe('The language of literal blocks. By default `python`, as in Sphinx.'),
  defaultRole: z.string().optional().describe('The role of text in single backquotes.'),
  tags: z.array(z.string()).optional().describe('Tags that are true in `only`, beside the output format.'),
});

export type RstConfig = z.infer<typeof rstSchema>;
export type RoleConfig = z.infer<typeof roleSchema>;
export type DirectiveConfig = z.infer<typeof directiveSchema>;
