import * as z from 'zod';

const editionSchema = z.strictObject({
  edition: z.string().describe('As in `bash@5.2`.'),
  release: z
    .string()
    .regex(/^\w[\w.+-]*$/, 'use the name of one folder')
    .describe('The folder that the release unpacks into.'),
  shell: z.string().optional().describe('The version of the shell that this edition goes with.'),
  cited: z.boolean().optional().describe('Checks fail if a sentence that they cite changes. By default the newest.'),
  sha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/, 'use 64 lower-case hexadecimal digits')
    .optional()
    .describe("The sum of the release's tarball, without which it is not downloaded."),
  pages: z
    .record(z.string(), z.string().regex(/^(?!\/)(?!(.*\/)?\.\.(\/|$))/, 'use a path inside the release'))
    .optional()
    .describe('For a few pages of a larger work: each docname with its file in the release. Only the first is needed.'),
  url: z.url().optional().describe('The folder that `pages` are downloaded from, one by one.'),
  installed: z.string().optional().describe('The folder under `/usr/share` with `<docname>.rst.txt` for `pages`.'),
  package: z.string().optional().describe('The Debian package that holds this edition.'),
});

function capturesSomething(pattern: string): boolean {
  try {
    return (new RegExp(`${pattern}|`).exec('')?.length ?? 0) > 1;
  } catch {
    return false;
  }
}

const statedSchema = z.strictObject({
  file: z.string().describe('A path in the release.'),
  match: z
    .string()
    .refine(capturesSomething, 'use a regular expression with a group')
    .describe('A regular expression for a line of that file. Its first group is the edition.'),
});

export const upstreamSchema = z.strictObject({
  url: z.url().optional().describe('The folder that holds `<release>.tar.gz`.'),
  files: z.array(z.string()).default(['**']).describe('Globs for the files to unpack.'),
  editions: z.array(editionSchema).min(1).describe('Oldest first.'),
  stated: statedSchema.optional().describe('Where a source tree says which edition it is.'),
  info: z.string().optional().describe('The name of the installed Info file.'),
  package: z.string().optional().describe('The Debian package that holds the Info file.'),
});

export type Upstream = z.infer<typeof upstreamSchema>;
export type Edition = z.infer<typeof editionSchema>;
