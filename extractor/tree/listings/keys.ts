/** One thing to press: a key such as `C-a` or `TAB`, or text to type. */
export interface Key {
  kind: 'key' | 'text';
  /** As a reader sees it, text without its quotes. */
  label: string;
  /** What the terminal sends for it. */
  sequence: string;
}

const ESCAPE = '\x1b';

const NAMED_KEYS: ReadonlyMap<string, string> = new Map([
  ['RET', '\r'],
  ['LFD', '\n'],
  ['TAB', '\t'],
  ['SPC', ' '],
  ['DEL', '\x7f'],
  ['ESC', ESCAPE],
  ['Up', `${ESCAPE}[A`],
  ['Down', `${ESCAPE}[B`],
  ['Right', `${ESCAPE}[C`],
  ['Left', `${ESCAPE}[D`],
  ['Home', `${ESCAPE}[H`],
  ['End', `${ESCAPE}[F`],
  ['Insert', `${ESCAPE}[2~`],
  ['Delete', `${ESCAPE}[3~`],
  ['PageUp', `${ESCAPE}[5~`],
  ['PageDown', `${ESCAPE}[6~`],
  ['PasteStart', `${ESCAPE}[200~`],
  ['PasteEnd', `${ESCAPE}[201~`],
]);

export const KEY_NAMES: readonly string[] = [...NAMED_KEYS.keys()];

export function withControl(character: string): string {
  return character === '?' ? '\x7f' : String.fromCharCode(character.toUpperCase().charCodeAt(0) & 0x1f);
}

/** What the terminal sends for a key in Emacs notation, or undefined if there is no such key. */
export function sequenceOf(name: string): string | undefined {
  const [, modifiers = '', base = ''] = /^((?:[CM]-){0,2})(.+)$/su.exec(name) ?? [];
  const plain = NAMED_KEYS.get(base) ?? ([...base].length === 1 ? base : undefined);
  if (plain === undefined) return undefined;
  const meta = modifiers.includes('M') ? ESCAPE : '';
  if (!modifiers.includes('C')) return meta + plain;
  return /^[ ?-_a-z]$/.test(plain) ? meta + withControl(plain) : undefined;
}
