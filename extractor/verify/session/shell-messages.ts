import type { Shell } from '../context.ts';

/** How shells give a line: bash `: line 3`, dash `: 3`, zsh `:3`, ksh `[3]`. */
const LINE_NUMBER = String.raw`(?:: line \d+|: ?\d+|\[\d+\])`;
const USUAL_NAMES = String.raw`-?(?:[\w./-]*/)?(?:ba|da|a|k|mk|z)?sh`;
const NESTED_LINE_NUMBER = String.raw`((?:-c|eval|command substitution|(?:\w+ )?trap): )line \d+: `;

function literally(text: string): string {
  return text.replace(/[^\w/]/g, (character) => (character < '\x7f' ? `\\${character}` : character));
}

function withName(text: string, names: string, name: string): string {
  const prefix = new RegExp(`^(?:${names})${LINE_NUMBER}?: (?:${NESTED_LINE_NUMBER})?`, 'gm');
  return text.replace(prefix, (_, nested: string | undefined) => `${name}: ${nested ?? ''}`);
}

/** Output with the shell's name in place of the session's script, and no line numbers in the shell's own messages. */
export function normaliseActual(text: string, shell: Shell, script: string, keepsScriptName: boolean): string {
  if (!text.includes(': ') && !text.includes(script)) return text;
  const { name, argv } = shell;
  // A message may follow output that has no final newline.
  const named = text.replace(new RegExp(`${literally(script)}${LINE_NUMBER}: `, 'g'), () => `${name}: `);
  const ownNames = [script, argv[0] ?? name].map(literally);
  const plain = withName(named, [...ownNames, `(?:/[\\w./-]*/)?${literally(name)}`].join('|'), name);
  return keepsScriptName ? plain : plain.replaceAll(script, () => name);
}

/** The same for what a manual shows, which may be from any shell. */
export function normaliseExpected(text: string, { name }: Shell): string {
  return text.includes(': ') ? withName(text, `${USUAL_NAMES}|${literally(name)}`, name) : text;
}
