/** Counts sections and floats. A chapter has level 1. */
export class Numbering {
  /** Levels that `@lowersections` has added. */
  shift = 0;
  /** The count at each level, and whether the open section of that level is numbered. */
  #counts: number[] = [];
  #numbered: boolean[] = [];
  /** The level that counts in letters. */
  #appendixLevel: number | undefined;
  #chapter: string | undefined;
  readonly #floats = new Map<string, number>();
  readonly #chapterFloats = new Map<string, number>();
  #topLevel: number | undefined;
  #level = 0;

  /** The level that a section can have here: at most one below the one before, and above none that came before. */
  fit(level: number): number {
    return this.#topLevel === undefined ? level : Math.max(Math.min(level, this.#level + 1), this.#topLevel);
  }

  section(level: number, kind: 'numbered' | 'appendix' | 'unnumbered'): string | undefined {
    this.#level = level;
    this.#topLevel = Math.min(this.#topLevel ?? level, level);
    if (level === 0) return undefined;
    const top = Math.max(this.#topLevel, 1);
    const number = this.#count(level, top, kind);
    if (level === 1) {
      this.#chapter = number;
      this.#chapterFloats.clear();
    }
    return number;
  }

  float(category: string): string {
    const overall = increment(this.#floats, category);
    const inChapter = increment(this.#chapterFloats, category);
    return this.#chapter === undefined ? String(overall) : `${this.#chapter}.${inChapter}`;
  }

  #count(level: number, top: number, kind: 'numbered' | 'appendix' | 'unnumbered'): string | undefined {
    this.#counts.length = level + 1;
    this.#numbered[level] = kind !== 'unnumbered';
    if (level < (this.#appendixLevel ?? 0)) this.#appendixLevel = undefined;
    if (kind === 'unnumbered') return undefined;
    if (kind === 'appendix' && this.#appendixLevel === undefined) {
      this.#appendixLevel = level;
      this.#counts[level] = 0;
    }
    this.#counts[level] = (this.#counts[level] ?? 0) + 1;
    if (this.#numbered.slice(top, level).includes(false)) return undefined;
    const labels = Array.from(this.#counts, (count = 0, at) => (at === this.#appendixLevel ? letters(count) : count));
    return labels.slice(top).join('.');
  }
}

function increment(counts: Map<string, number>, key: string): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

function letters(count: number): string {
  return count <= 0 ? '' : letters(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26));
}
