import { foldSpaces } from '../../tree/text.ts';

/** Hands out names that no two nodes share, and that Info readers can follow from a menu, index or reference. */
export class NodeNames {
  /** In lower case, since readers fall back on ignoring case. Each has the number that its next repeat starts from. */
  readonly #taken = new Map([['top', 2]]);

  take(title: string): string {
    const words = foldSpaces(title.replace(/[,:*\p{Cc}\p{Z}]/gu, ' ').replace(/\.+(?= |$)/g, ''));
    const wanted = (words.startsWith('(') ? words.replace('(', '[').replace(')', ']') : words) || 'Section';
    const key = wanted.toLowerCase();
    let name = wanted;
    for (let number = this.#taken.get(key) ?? 2; this.#taken.has(name.toLowerCase()); number++) {
      name = `${wanted} <${number}>`;
      this.#taken.set(key, number + 1);
    }
    this.#taken.set(name.toLowerCase(), 2);
    return name;
  }
}
