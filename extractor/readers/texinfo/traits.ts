import type { Spelling, Traits } from '../traits.ts';

const EXAMPLE: Spelling = {
  write: (line) => line.replace(/[@{}]/g, '@$&'),
  read: (line) =>
    line.replace(
      /@([@{}])|@dots\{\}|@[a-z]+\{|\}/g,
      (all, character?: string) => character ?? (all === '@dots{}' ? '...' : ''),
    ),
};

const VERBATIM: Spelling = { write: (line) => (/^\s*@end\s+verbatim/.test(line) ? undefined : line) };

export const texinfo: Traits = {
  title: 'Texinfo',
  load: async () => ({ file: (await import('./index.ts')).readTexinfo }),
  extension: 'texi',
  fileName: /\.(?:texi|texinfo|txi|txinfo)(?:\.in|\.txt)?$/i,
  signature: /^\s*\\input texinfo/,
  signs: [{ strength: 60, pattern: /^@(?:node|setfilename|settitle|chapter|section|top)\b/m }],
  mainFile: { certain: /^(?:\\input texinfo|@setfilename)/m, likely: /^(?:\\input texinfo|@setfilename|@settitle)/m },
  names: 'nodes',
  marksLigatures: true,
  reportsMissingNodes: true,
  followsMakeinfo: true,
  errorsStopOutput: true,
  spelling: ({ type }) => (type === 'code' ? VERBATIM : EXAMPLE),
  lint: async (read, diagnostics) => (await import('./index.ts')).lintMenus(await read('info'), diagnostics),
};
