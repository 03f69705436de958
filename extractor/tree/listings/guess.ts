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

/** The text without the indentation that all its lines have. */
export function dedented(text: string): string {
  const lines = text.split('\n');
  let indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? '';
  for (const line of lines) while (line.trim() !== '' && !line.startsWith(indent)) indent = indent.slice(0, -1);
  return indent === '' ? text : lines.map((line) => line.slice(indent.length)).join('\n');
}

/** The language of a block that names none, when there is little doubt. */
export function guessProgramLanguage(text: string): string | undefined {
  if (isDoctest(text)) return 'pycon';
  if (C_SIGNS.some((sign) => sign.test(text))) return 'c';
  if (PYTHON_IMPORT.test(dedented(text))) return 'python';
  return looksLikeInputrc(text) ? 'inputrc' : undefined;
}

const MAKE_FUNCTIONS =
  'subst|patsubst|strip|findstring|filter|filter-out|words?|wordlist|firstword|lastword|notdir|suffix|addsuffix|' +
  'addprefix|wildcard|abspath|foreach|call|origin|flavor|shell|error|warning|info|sort|dir|basename|join|eval|value';

/** `targets : prerequisites`, but for the commands that take a colon as an argument. */
const MAKE_RULE = String.raw`(?!(?:expr|echo|printf|tr|test|while|until|if) )(?:[\w.%$][\w.%$(){}/-]* ){1,20}&?::?(?: |$)`;

/** Languages whose text may start like a command. Each has its signs in a first line, and its signs in any line. */
const OTHER_LANGUAGES: Array<{ name: string; first: RegExp; any?: RegExp }> = [
  {
    name: 'm4',
    first: /^(?:\w+\(`|dnl\b)/,
    any: /^(?:m4_)?(?:define|pushdef|ifdef|ifelse|divert|include|changequote)\([^)]|\)dnl$/m,
  },
  {
    name: 'awk',
    first:
      /^(?:\{ *(?:print\b|printf *[("].*,|\$\d+ *=)|\$(?:\d+|NF) *(?:[!=<>]=|!?~|[<>=] )|function \w+ *\(\w|print \$|printf +"[^"]*", )/,
  },
  {
    name: 'make',
    first: new RegExp(
      String.raw`^(?:\$[({](?:(?:${MAKE_FUNCTIONS}) |\w+:\S*=|[A-Z_]+\))|${MAKE_RULE}|-?include \S|vpath |override \w+ )`,
    ),
    any: /^(?:export |override )?[\w.-]+ +(?:[:+?!]|::)?=(?: |$)|^\.[A-Z_]+ *:/m,
  },
  { name: 'a language with calls in parentheses', first: /^(?!(?:if|for|while|until|time)\()[\w.]+\((?! *\))/ },
];

/** What a block is written in, if it has the signs of a language that is not shell. */
export function describeOtherLanguage(text: string, firstLine: string): string | undefined {
  // A shell command may hold such a program, in quotes or in a here-document.
  const bare = /<<|^[^`\n]*'[^'\n]*$/m.test(text) ? '' : text;
  const found = OTHER_LANGUAGES.find(({ first, any }) => first.test(firstLine) || any?.test(bare));
  const name = found?.name ?? (/^(?:BEGIN|END) *\{/m.test(bare) ? 'awk' : undefined);
  return name && `it looks like ${name}`;
}
