import { z } from 'zod';

export const manSchema = z.strictObject({
  section: z.coerce.string().default('1').describe('The section of the page for the whole manual.'),
});
