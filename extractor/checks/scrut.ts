/** The settings that scrut takes from the front matter of a page, and from the braces after a fence's language. */
import { parse } from 'yaml';
import * as z from 'zod';
import { environment } from '../config/checks.ts';
import type { Listing } from '../tree/listings/listing.ts';

const SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600 };
const DURATION = /(\d{1,5}) ?(ms|s|m|h)(?:ec(?:ond)?s?|in(?:ute)?s?|ours?)? ?/g;

const duration = z
  .string()
  .refine((text) => /[1-9]/.test(text) && text.replace(DURATION, '') === '')
  .transform((text) =>
    [...text.matchAll(DURATION)].reduce((sum, [, count, unit = '']) => sum + Number(count) * (SECONDS[unit] ?? 0), 0),
  )
  .pipe(z.number().max(86_400));

const caseSchema = z
  .strictObject({
    timeout: duration,
    environment,
    output_stream: z.enum(['stdout', 'stderr', 'combined']),
    skip_document_code: z.coerce.number().pipe(z.int()),
    keep_crlf: z.stringbool(),
    strip_ansi_escaping: z.stringbool(),
    detached: z.literal('false'),
  })
  .partial();

// Other keys of the front matter are for other tools.
const pageSchema = z
  .object({
    defaults: caseSchema,
    shell: z.string().regex(/(?:^|\/)bash$/),
    prepend: z.tuple([]),
    append: z.tuple([]),
    total_timeout: duration,
  })
  .partial();

export type ScrutSettings = z.infer<typeof caseSchema> & { total_timeout?: number };

/** Throws an error that names the first setting that cannot be followed. */
function read<Schema extends z.ZodType>(text: string, schema: Schema): z.output<Schema> {
  const { data, error } = schema.safeParse(parse(text, { schema: 'failsafe', logLevel: 'error' }) || {});
  const issue = error?.issues[0];
  if (!issue) return data as z.output<Schema>;
  const path = [...issue.path, ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [])];
  throw new Error(`"${path.join('.')}" is not supported as it is written`);
}

/** The block's settings, or why they cannot be followed. */
export function scrutSettings({ node }: Listing): ScrutSettings | string {
  if (node.type !== 'code') return {};
  try {
    const { defaults, total_timeout: total } = read(node.frontMatter ?? '', pageSchema);
    const own = read(/\{.*/.exec(`${node.lang} ${node.meta ?? ''}`)?.[0].replace(/\}[^}]*$/, '}') ?? '', caseSchema);
    return { total_timeout: total, ...defaults, ...own, environment: { ...defaults?.environment, ...own.environment } };
  } catch (error) {
    return `scrut's settings cannot be followed: ${(error as Error).message.split('\n')[0]}`;
  }
}
