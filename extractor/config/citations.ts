import * as z from 'zod';

/** Long lists are easier to keep as folded text than as YAML lists, so either will do. */
export const citationsSchema = z
  .union([z.string(), z.array(z.string())])
  .transform((value): string[] => [value].flat().flatMap((each) => each.match(/[^\s,]+/g) ?? []));

export const setAsideSchema = z.array(
  z
    .strictObject({
      reason: z.enum(['no-behaviour', 'building-or-licensing', 'beyond-sandbox']).describe('Why no check is due.'),
      note: z.string().min(1).optional().describe('For `beyond-sandbox`: what a check would need.'),
      sentences: citationsSchema.optional().describe('The ids of the sentences.'),
      pages: z.array(z.string()).optional().describe('Names or titles of pages, with the pages under them.'),
      editions: z.array(z.string()).min(1).optional().describe('The editions of the manual that this is for.'),
    })
    .refine(({ sentences, pages }) => sentences || pages, 'say what is set aside, with sentences or pages')
    .refine(({ reason, note }) => reason !== 'beyond-sandbox' || note, 'say in a note what no sandbox has'),
);

export type SetAside = z.infer<typeof setAsideSchema>[number];
