import {
  NAMES_FILE,
  type NameRow,
  type Names,
  PASSAGES_IN_A_FILE,
  partOf,
  passagesFile,
  type Scope,
  type Shown,
  type WordRow,
  wordsFile,
} from './format.ts';

/** Gives the parsed contents of one of the site's files. */
export type Load = <Data>(path: string) => Promise<Data>;

/** An entry, page, section or index term of one manual. */
export interface Place {
  row: NameRow;
  isEntry: boolean;
  catalogue: Catalogue;
  /** The numbers of its passages. */
  passages: number[];
}

/** One manual's search files. All but the names are loaded when a query needs them. */
export class Catalogue {
  readonly scope: Scope;
  readonly names: Names;
  readonly places: Place[];
  readonly placeOfPassage: Place[] = [];
  readonly #load: Load;

  static async open(scope: Scope, load: Load): Promise<Catalogue> {
    return new Catalogue(scope, await load(`${scope.folder}/${NAMES_FILE}`), load);
  }

  constructor(scope: Scope, names: Names, load: Load) {
    this.scope = scope;
    this.names = names;
    this.#load = load;
    this.places = [...names.entries, ...names.topics].map((row, index) => {
      const place: Place = { row, isEntry: index < names.entries.length, catalogue: this, passages: [] };
      for (let left = names.passageCounts[index] ?? 0; left > 0; left--)
        place.passages.push(this.placeOfPassage.push(place) - 1);
      return place;
    });
  }

  /** At least the words that start with the same letter. */
  wordsLike(stem: string): Promise<WordRow[]> {
    return this.#load(`${this.scope.folder}/${wordsFile(partOf(stem, this.names.wordFiles))}`);
  }

  async passage(number: number): Promise<Shown> {
    const path = `${this.scope.folder}/${passagesFile(Math.floor(number / PASSAGES_IN_A_FILE))}`;
    return (await this.#load<Shown[]>(path))[number % PASSAGES_IN_A_FILE] ?? null;
  }
}
