import * as z from 'zod';
import { pattern } from './entries.ts';

/** A file that `site.search` names. A place is an entry's `kind:name` or name, or the title of a page or a section. */
export const searchDataSchema = z.strictObject({
  formatVersion: z.literal(1).default(1),
  /** For each place, what a reader who does not know its name might type. Commas divide the phrases. */
  phrases: z.record(z.string(), z.string()).default({}),
  /** Each item holds words that may stand for each other, divided by spaces. */
  synonyms: z.array(z.string()).default([]),
  /** A query that matches the expression leads to the place, in whose name `{1}` is the first group. */
  syntax: z.array(z.tuple([pattern, z.string()])).default([]),
  /** Pages that mention many things and explain few. */
  minorPages: z.array(z.string()).default([]),
});

export type SearchData = z.infer<typeof searchDataSchema>;
