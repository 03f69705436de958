import type { Manual } from '../../link/manual.ts';
import { traitsOf } from '../../readers/index.ts';
import { classify } from '../../tree/listings/classify.ts';
import { listingOf } from '../../tree/listings/listing.ts';
import { parseTranscript } from '../../tree/listings/transcript.ts';
import { memoised } from '../../tree/memoised.ts';
import type { Code, Example } from '../../tree/nodes.ts';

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
  ['cram', 'shellscript'],
  ['scrut', 'shellscript'],
  ['terminal', 'shellscript'],
  ['pycon', 'python'],
]);

const SHELL_SYNTAX = /; *(?:do|then)\b|^ *(?:fi|done|esac)\b|\$[{(]?\w|^ *[A-Za-z_]\w*=\S| [|<>]+ ?\S| --?[a-z]|^#!/m;

function findLanguage(node: Code | Example, manual: Manual): string {
  if (node.type === 'example' && node.variant !== 'code') return 'text';
  const listing = listingOf(node, '');
  if (listing.dialect) return listing.dialect;
  const { prompt } = manual.source.config.checks;
  const named = node.lang && (LANGUAGE_BY_NAME.get(node.lang.toLowerCase()) ?? node.lang.toLowerCase());
  const isOpen = !named || node.langAssumed;
  if ((isOpen || named === 'python') && /^\s*>>>(?: |$)/.test(listing.text)) return 'pycon';
  if ((isOpen || named === 'shellscript') && parseTranscript(listing.text, false, { prompt })) return 'console';
  if (named) return named;
  // Where authors can name a language, one who names none means plain text.
  if (traitsOf(manual.tree).namesLanguages) return 'text';
  const found = classify(listing);
  if (found.kind === 'program') return found.language;
  if (found.kind === 'synopsis') return 'synopsis';
  return found.kind === 'script' && SHELL_SYNTAX.test(listing.text) ? 'shellscript' : 'text';
}

/** The language that the author named, or else the one that the text shows. A listing is asked about several times. */
export const languageOf = memoised(findLanguage);

export function isSession(language: string): boolean {
  return SESSION_GRAMMARS.has(language);
}

export function grammarOf(language: string): string {
  return SESSION_GRAMMARS.get(language) ?? (language === 'synopsis' ? 'text' : language);
}
