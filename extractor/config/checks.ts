import { z } from 'zod';

export const checksSchema = z.strictObject({});
