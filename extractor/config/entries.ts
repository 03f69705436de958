import { z } from 'zod';

export const entryRuleSchema = z.strictObject({ kind: z.string() });
