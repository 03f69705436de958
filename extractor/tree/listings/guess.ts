import { looksLikeInputrc } from './inputrc.ts';

const C_SIGNS = [
  /^[ \t]*#[ \t]*include[ \t]*[<"][\w./+-]+\.h[>"]/m,
  /^typedef (?:struct|enum|union)\b/m,
  /^\/\*\s[^\0]*[;}]\s*$/,
];
const PYTHON_IMPORT = /^(?:import [a-z_][\w.]*(?:, [\w.]+| as \w+)*|from [\w.]+ import [\w*(].*)$/m;

export function isDoctest(text: string): boolean {
  return /^(?:[ \t]*(?:#.*)?\n)*[ \t]*>>> /.test(text);
}

/** The language of a block that names none, when there is little doubt. */
export function guessProgramLanguage(text: string): string | undefined {
  if (isDoctest(text)) return 'pycon';
  if (C_SIGNS.some((sign) => sign.test(text))) return 'c';
  if (PYTHON_IMPORT.test(text)) return 'python';
  return looksLikeInputrc(text) ? 'inputrc' : undefined;
}
