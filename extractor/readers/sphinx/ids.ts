const UNDECOMPOSED = new Map(
  Object.entries({ ß: 'sz', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŧ: 't', ƀ: 'b', ƒ: 'f' }),
);

function toAscii(text: string): string {
  if (!/[^ -~\s]/.test(text)) return text;
  return text.normalize('NFKD').replace(/[^ -~\s]/g, (character) => UNDECOMPOSED.get(character) ?? '');
}

/** The id that docutils makes of a section's title or a label: maybe empty. */
export function labelId(name: string): string {
  return toAscii(name.toLowerCase())
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^[-0-9]+|-$/g, '');
}

/** Sphinx's ids for objects keep case, dots and underscores. */
function objectId(name: string): string {
  return toAscii(name)
    .replace(/[^\w.]+/g, '-')
    .replace(/^[-0-9._]+|-$/g, '');
}

/** The ids of one page, numbered as Sphinx numbers them, so that links into a Sphinx site carry over. */
export class SphinxIds {
  readonly #taken = new Set<string>();
  readonly #serials = new Map<string, number>();
  #unnamed = 0;

  /** Whether the id was still free. */
  claim(id: string): boolean {
    if (id === '' || this.#taken.has(id)) return false;
    this.#taken.add(id);
    return true;
  }

  forLabel(name: string): string {
    let id = labelId(name);
    while (!this.claim(id)) id = `id${++this.#unnamed}`;
    return id;
  }

  forObject(prefix: string, name: string): string {
    let id = objectId(prefix ? `${prefix}-${name}` : name);
    if (id === prefix) id = '';
    while (!this.claim(id)) {
      const serial = this.#serials.get(prefix) ?? 0;
      this.#serials.set(prefix, serial + 1);
      id = prefix ? `${prefix}-${serial}` : `id${serial}`;
    }
    return id;
  }
}
