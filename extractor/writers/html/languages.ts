import type { Manual } from '../../link/manual.ts';
import type { Code, Example } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import { PYTHON_PROMPT, SHELL_PROMPT } from './sessions.ts';

/** Names that Pygments, Markdown and Texinfo authors use, by the name that trueman uses. */
const OTHER_NAMES: Record<string, string> = {
  shellscript: 'sh bash shell zsh ksh dash',
  console: 'shell-session shellsession sh-session bash-session',
  python: 'py python3 py3 python2',
  pycon: 'doctest python-console',
  text: 'none txt plain plaintext output',
  ini: 'cfg dosini',
  bat: 'batch doscon',
  powershell: 'ps1 ps1con',
  cpp: 'c++',
  lisp: 'elisp',
};
const LANGUAGE_BY_NAME = new Map(
  Object.entries(OTHER_NAMES).flatMap(([language, names]) => names.split(' ').map((name) => [name, language] as const)),
);

const SESSION_GRAMMARS = new Map([
  ['console', 'shellscript'],
  ['terminal', 'shellscript'],
  ['pycon', 'python'],
]);

/** What gives a language away, the surest first. */
const SIGNS: ReadonlyArray<[language: string, sign: RegExp]> = [
  ['inputrc', /^ *(?:\$(?:if|include) |set [a-z]+-[a-z-]+ \S|(?:"\\[CMe].*"|(?:Control|Meta)-\S+): *["a-z])/m],
  ['shellscript', /^#! ?\/\S*(?:env )?\w*sh\b/],
  ['c', /^ *(?:#include *[<"]|#define |typedef |(?:static|extern|struct|int|char|void) [^\n]*[;{)]$)|\w \([^\n]*\);$/m],
  ['shellscript', /; *(?:do|then)\b|^ *(?:fi|done|esac)\b|\$\{\w|^ *[A-Za-z_]\w*=\S| \| \w|^ *(?:echo|export|cd) /m],
];

/** A form with placeholders, which shows how a command is written and is not one itself. */
export function isSynopsis(node: Code | Example): boolean {
  return node.type === 'example' && selectAll(node, 'styled').some(({ style }) => style === 'variable');
}

function guessLanguage(node: Code | Example, manual: Manual): string {
  const start = textOf(node).trimStart().slice(0, 4000);
  if (start.startsWith('>>>') && PYTHON_PROMPT.test(start)) return 'pycon';
  if (SHELL_PROMPT.test(start)) return 'console';
  if (isSynopsis(node)) return 'synopsis';
  const { format } = manual.tree.meta;
  if (format === 'python-latex') return 'python';
  if (format === 'rst' || format === 'markdown') return 'text';
  return SIGNS.find(([, sign]) => sign.test(start))?.[0] ?? 'text';
}

/** The language that the author named, or else the one that the text shows. */
export function languageOf(node: Code | Example, manual: Manual): string {
  if (node.type === 'example' && node.variant !== 'code') return 'text';
  const named = node.lang?.toLowerCase();
  if (!named) return guessLanguage(node, manual);
  const language = LANGUAGE_BY_NAME.get(named) ?? named;
  if (language !== 'python' && language !== 'shellscript') return language;
  const guessed = guessLanguage(node, manual);
  return SESSION_GRAMMARS.get(guessed) === language || (node.langAssumed && isSession(guessed)) ? guessed : language;
}

export function isSession(language: string): boolean {
  return SESSION_GRAMMARS.has(language);
}

export function grammarOf(language: string): string {
  return SESSION_GRAMMARS.get(language) ?? (language === 'synopsis' ? 'text' : language);
}
