import type { Spelling, Traits } from '../traits.ts';

/** The commands that stand for something in a line of output. */
const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['@print{}', '⊣'],
  ['@result{}', '⇒'],
  ['@error{}', 'error→'],
  ['@dots{}', '...'],
  ['@tabchar{}', '\t'],
]);

const COMMANDS: ReadonlyMap<string, string> = new Map([...GLYPHS].map(([command, glyph]) => [glyph, command]));

const EXAMPLE: Spelling = {
  write: (line) => line.replace(/[@{}]/g, '@$&').replace(/(?<!\S)(?:⊣|⇒|error→)/, (mark) => COMMANDS.get(mark) ?? mark),
  read: (line) =>
    line.replace(/@([@{} ])|@[a-z]+\{\}?|\}/g, (all, character?: string) => character ?? GLYPHS.get(all) ?? ''),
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
  illustrates: true,
  followsMakeinfo: true,
  errorsStopOutput: true,
  spelling: ({ type }) => (type === 'code' ? VERBATIM : EXAMPLE),
  lint: async (read, diagnostics) => (await import('./index.ts')).lintMenus(await read('info'), diagnostics),
};
