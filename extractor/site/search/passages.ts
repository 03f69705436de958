import type { SearchData } from '../../config/search.ts';
import { findEntries, isUnder } from '../../link/find-entry.ts';
import type { Manual, Page } from '../../link/manual.ts';
import { type CheckNode, statusOf, subjectsOf } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import { sectionsOf } from '../../writers/html/navigation.ts';
import { entriesOn } from '../volumes.ts';
import type { Example, Shown } from './format.ts';

/** How much a word says about a place, by where it stands. */
const WEIGHT = { phrase: 1, title: 0.85, indexTerm: 0.7, exampleTitle: 0.68, opening: 0.6, text: 0.5, code: 0.25 };
const MINOR_PAGE = 0.6;
/** A place's title counts in each of its passages, but for less than in the title itself. */
const TITLE_IN_PASSAGE = 0.5;

const TEXT_BLOCKS = new Set(['paragraph', 'preformatted', 'code', 'example', 'rubric', 'text', 'term', 'signature']);

export interface Passage {
  fields: Array<[text: string, weight: number]>;
  shown: Shown;
}

/** An entry, a page or a section's heading. */
type Place = object;

function exampleOf({ title, id, verdicts }: CheckNode, text: string): Example {
  return {
    title: title.replaceAll('`', ''),
    text,
    anchor: id,
    status: statusOf(verdicts),
    checkedOn: subjectsOf(verdicts),
  };
}

/** `[1]` after a command's output is trueman's notation, which a reader would take for output. */
function withStatusInWords({ language, text }: { language: string; text: string }): string {
  return language === 'console' ? text.replace(/^\[(\d{1,3})\]$(?=\n\$ |\n?(?![\s\S]))/gm, '(exit status $1)') : text;
}

class Collector {
  readonly passages = new Map<Place, Passage[]>();
  readonly #titles = new Map<Place, string>();
  readonly #manual: Manual;
  readonly #indexTerms: Map<TreeNode, string>;
  readonly #named = new Map<string, Place[]>();
  readonly #opened = new Set<Place>();
  readonly #placeOfCheck = new Map<CheckNode, Place>();
  #scale = 1;

  constructor(manual: Manual) {
    this.#manual = manual;
    this.#indexTerms = new Map([...manual.indices.values()].flat().map(({ node, text }) => [node, text]));
  }

  addPage(page: Page, additions: readonly CheckNode[], scale: number): void {
    this.#scale = scale;
    const entries = entriesOn(this.#manual, page);
    const sections = new Set<TreeNode>(sectionsOf(page));
    const items = Groups.of(
      entries.filter(({ head }) => head),
      ({ block }) => block,
    );
    this.#addTitled(page, page.title, page.name);
    for (const heading of sections) this.#addTitled(heading, lineOf(heading));
    for (const entry of entries) this.#addTitle(entry, entry.name);

    const read = (nodes: readonly TreeNode[], place: Place): void =>
      walk(nodes, (node) => {
        const [entry] = items.at(node);
        const term = this.#indexTerms.get(node);
        if (entry) read(childrenOf(node), entry);
        else if (term) this.#add(place, null, [term, WEIGHT.indexTerm]);
        else if (TEXT_BLOCKS.has(node.type)) this.#addText(place, node);
        else if (node.type !== 'menu' && node.type !== 'heading') return undefined;
        for (const check of node.checks ?? []) this.#placeOfCheck.set(check, place);
        return 'skip';
      });
    let section: Place = page;
    for (const block of page.content) {
      if (sections.has(block)) section = block;
      for (const check of block.checks ?? []) this.#placeOfCheck.set(check, section);
      read([block], section);
    }
    for (const check of additions) this.#addAddition(check, page);
  }

  addPhrases(name: string, phrases: string): void {
    this.#scale = 1;
    const entries = findEntries(this.#manual, name);
    for (const place of entries.length > 0 ? entries : (this.#named.get(name) ?? []))
      for (const phrase of phrases.split(',')) this.#add(place, null, [phrase, WEIGHT.phrase]);
  }

  #addTitled(place: Place, title: string, name = title): void {
    for (const each of new Set([title, name])) this.#named.set(each, [...(this.#named.get(each) ?? []), place]);
    this.#addTitle(place, title);
  }

  #addTitle(place: Place, title: string): void {
    this.#titles.set(place, title);
    this.#add(place, null, [title, WEIGHT.title]);
  }

  #addText(place: Place, node: TreeNode): void {
    const text = lineOf(node);
    if (!text) return;
    if (node.type === 'term' || node.type === 'signature') {
      this.#add(place, null, [text, WEIGHT.text]);
    } else if (node.type === 'code' || node.type === 'example') {
      const check = node.checks?.find(({ kind, conditions }) => kind === 'example' && conditions.length === 0);
      const example = check && { ...exampleOf(check, textOf(node)), title: '' };
      this.#add(place, example ?? text, [text, WEIGHT.code]);
    } else {
      this.#add(place, text, [text, this.#opened.has(place) ? WEIGHT.text : WEIGHT.opening]);
      this.#opened.add(place);
    }
  }

  #addAddition(check: CheckNode, page: Page): void {
    const { addition, entry, title, conditions } = check;
    if (!addition) return;
    const [own] = entry?.page === page.path ? findEntries(this.#manual, `${entry.kind}:${entry.name}`) : [];
    this.#add(
      own ?? this.#placeOfCheck.get(check) ?? page,
      // An example that needs a set-up would mislead without it.
      conditions.length === 0 ? exampleOf(check, withStatusInWords(addition)) : null,
      [title, WEIGHT.exampleTitle],
      [addition.explanation.map(lineOf).join(' '), WEIGHT.text],
      [addition.text, WEIGHT.code],
    );
  }

  #add(place: Place, shown: Shown, ...own: Passage['fields']): void {
    const all: Passage['fields'] = [...own, [this.#titles.get(place) ?? '', TITLE_IN_PASSAGE]];
    const passages = this.passages.get(place) ?? [];
    passages.push({ shown, fields: all.map(([text, weight]) => [text, weight * this.#scale]) });
    this.passages.set(place, passages);
  }
}

/** All that can be found by its words, by the entry, page or heading that it leads to. */
export function passagesOf(manual: Manual, { phrases, minorPages }: SearchData): Map<Place, Passage[]> {
  const collector = new Collector(manual);
  const additions = Groups.of(manual.tree.allChecks?.filter(({ addition }) => addition) ?? [], ({ page }) => page);
  for (const page of manual.pages)
    collector.addPage(page, additions.at(page.path), isUnder(page, minorPages) ? MINOR_PAGE : 1);
  for (const [name, text] of Object.entries(phrases)) collector.addPhrases(name, text);
  return collector.passages;
}
