import { z } from 'zod';

const editionSchema = z.strictObject({
  edition: z.string().describe('As in `bash@5.2`.'),
  release: z.string().describe('The folder that the release unpacks into.'),
  shell: z.string().optional().describe('The version of the shell that this edition goes with.'),
  sha256: z.string().optional().describe("The sum of the release's tarball."),
});

export const upstreamSchema = z.strictObject({
  url: z.url().describe('The folder that holds `<release>.tar.gz`.'),
  files: z.array(z.string()).describe('Globs for the files to unpack.'),
  editions: z.array(editionSchema).min(1).describe('Oldest first.'),
  info: z.string().optional().describe('The name of the installed Info file.'),
  package: z.string().optional().describe('The Debian package that holds the manual.'),
});
