import * as z from 'zod';

const knownFailureSchema = z.strictObject({
  id: z.string().min(1),
  shell: z.string().min(1),
  /** Only for people who read the file. */
  title: z.string().optional(),
  /** Of an example's whole block. It finds the example again when an edit elsewhere has changed its id. */
  digest: z.string().optional(),
});

export const baselineSchema = z.strictObject({
  formatVersion: z.literal(1),
  failures: z.array(knownFailureSchema),
});

export type KnownFailure = z.infer<typeof knownFailureSchema>;
