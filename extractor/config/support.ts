import * as z from 'zod';

export const supportSchema = z
  .strictObject({
    formatVersion: z.literal(1),
    /** As `bash 5.2.37` or `busybox sh`. */
    shells: z.array(z.string().min(1)),
    /** By id: the digest of what ran, and then a letter for each shell. */
    additions: z.record(
      z.string(),
      z.string().regex(/^\w+(\.\w+)? [yne-]+$/, 'use a digest and a letter for each shell'),
    ),
  })
  .superRefine(({ shells, additions }, context) => {
    for (const [id, row] of Object.entries(additions)) {
      if (row.split(' ')[1]?.length === shells.length) continue;
      context.addIssue({
        code: 'custom',
        path: ['additions', id],
        message: `use ${shells.length} letters, one a shell`,
      });
    }
  });
