import * as z from 'zod';
import type { InputFormat } from '../tree/nodes.ts';
import { checksSchema } from './checks.ts';
import { entryRuleSchema } from './entries.ts';
import { manSchema } from './man.ts';
import { rstSchema } from './rst.ts';
import { shellSchema } from './shell.ts';
import { siteSchema } from './site.ts';
import { upstreamSchema } from './upstream.ts';

const inventorySchema = z.strictObject({
  name: z.string().optional().describe('What a reference puts before a colon to look only in this project.'),
  file: z.string().describe("Another project's `objects.inv`."),
  url: z.url().describe('Where that project is published.'),
});

const settingsSchema = z.strictObject({
  formatVersion: z.literal(1).default(1).describe('The version of this file format.'),
  name: z
    .string()
    .regex(/^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u, 'use letters, digits, ".", "_", "+" and "-"')
    .optional()
    .describe("The name in URLs, reports and file names. By default the source's."),
  title: z.string().optional().describe("By default the source's own."),
  description: z.string().optional().describe('One line, for the home page and the NAME of the man page.'),
  source: z.string().default('.').describe('The main file, or a folder of reST or Markdown.'),
  documents: z.array(z.string()).optional().describe('Globs for the files of a folder that belong to the manual.'),
  include: z.array(z.string()).default([]).describe('More folders to include files from, like `-I`.'),
  variables: z.record(z.string(), z.coerce.string()).default({}).describe('Texinfo flags, like `-D`.'),
  url: z.url().optional().describe("The folder of the manual's public HTML copy."),
  links: z.record(z.string(), z.url()).default({}).describe('Public HTML folders of other Texinfo manuals, by name.'),
  aliases: z.array(z.string()).default([]).describe('Other names by which manuals refer to this one.'),
  domain: z.string().optional().describe('The Sphinx domain, such as `c`, of definitions that name none.'),
  inventories: z.array(inventorySchema).default([]).describe('Other projects that references may lead to.'),
  entries: z.array(entryRuleSchema).default([]).describe('Which tables and sections hold entries, and of what kind.'),
  upstream: upstreamSchema.optional().describe('Where the releases of a manual kept elsewhere come from.'),
  undated: z
    .array(z.string())
    .default([])
    .describe('Entries, as `kind:name`, that are older than `editions.json` says.'),
  rst: rstSchema.optional().describe("The project's own roles and directives."),
  shell: shellSchema.optional().describe('For the manual of a shell: which piece of a command line is which entry.'),
  checks: checksSchema.prefault({}),
  man: manSchema.prefault({}),
  site: siteSchema.prefault({}),
});

export type ManualConfig = z.infer<typeof settingsSchema> & { format?: InputFormat };

/** The schema of `manual.yaml`. The names that `format` takes come from the table of readers. */
export function manualSchemaFor(formats: InputFormat[]): z.ZodType<ManualConfig> {
  return settingsSchema.extend({ format: z.enum(formats).optional().describe('By default by extension.') });
}
