import { z } from 'zod';

export const rstSchema = z.strictObject({});

export type RstConfig = z.infer<typeof rstSchema>;
