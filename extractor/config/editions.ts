import * as z from 'zod';

export const tableSchema = z.strictObject({
  formatVersion: z.literal(1),
  /** Oldest first, each with the entries, as `kind:name`, that no earlier one has. The oldest lists none. */
  editions: z.array(z.strictObject({ edition: z.string(), adds: z.array(z.string()) })),
});
