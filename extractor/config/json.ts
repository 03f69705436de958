import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { TruemanError } from '../tree/diagnostics.ts';

/** Reads a table that a command wrote. `what` names it in the error. */
export function readJson<Schema extends z.ZodType>(file: string, schema: Schema, what: string): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8').trimStart()));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error).replace(/\s+/g, ' ') : (error as Error).message;
    throw new TruemanError('config-invalid', `not ${what}: ${cause}`, { file });
  }
}
