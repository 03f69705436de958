import type { HighlighterCore, LanguageInput, ThemeRegistration } from 'shiki/core';
import { INPUTRC_GRAMMAR } from './inputrc-grammar.ts';

/** A stretch of a listing's text, and the class that colours it. */
export interface Colouring {
  start: number;
  end: number;
  className: string;
  /** What stands on the page in place of the text. */
  shownAs?: string;
}

export interface Sample {
  text: string;
  grammar: string;
}

/** Gives no tokens for a grammar that it does not have. */
export type Highlighter = (text: string, grammar: string) => readonly Colouring[];

const SCOPES_BY_CLASS: Record<string, string[]> = {
  '': ['string.unquoted.argument', 'keyword.operator', 'variable.parameter.function', 'meta.embedded'],
  comment: ['comment', 'punctuation.definition.comment'],
  string: ['string', 'punctuation.definition.string', 'markup.inserted'],
  keyword: ['keyword', 'storage', 'keyword.operator.logical.python', 'markup.deleted', 'markup.heading'],
  constant: ['constant.numeric', 'constant.language', 'constant.character', 'constant.other.option', 'support.type'],
  name: ['entity.name', 'support.function', 'support.type.property-name'],
  variable: [
    'variable.other.normal.shell',
    'variable.other.assignment.shell',
    'variable.language',
    'variable.parameter.positional',
    'variable.other.inputrc',
    'punctuation.definition.variable',
  ],
};

/** Shiki's themes speak in colours. Here each colour only stands for a class, which the style sheet sets for light and dark. */
const CLASSES = Object.keys(SCOPES_BY_CLASS);
const colourOf = (index: number): string => `#00000${index}`;
const CLASS_BY_COLOUR = new Map(CLASSES.map((className, index) => [colourOf(index), className]));
const THEME: ThemeRegistration = {
  name: 'classes',
  fg: colourOf(0),
  bg: '#ffffff',
  settings: Object.values(SCOPES_BY_CLASS).map((scope, index) => ({
    scope,
    settings: { foreground: colourOf(index) },
  })),
};

/** Bounds on length, where shiki has one on time, keep the output the same on a slow machine. */
const LONGEST_LINE = 500;
const LONGEST_TEXT = 200_000;
const MOST_REMEMBERED = 50_000;

let shiki: Promise<HighlighterCore> | undefined;
/** Editions and rebuilds repeat most listings. */
const remembered = new Map<string, readonly Colouring[]>();

export function keyOf({ text, grammar }: Sample): string {
  return `${grammar}\n${text}`;
}

export function isRemembered(sample: Sample): boolean {
  return remembered.has(keyOf(sample));
}

export function remember(sample: Sample, tokens: readonly Colouring[]): void {
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(keyOf(sample), tokens);
}

async function startShiki(): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import('shiki/core');
  const { createOnigurumaEngine } = await import('shiki/engine/oniguruma');
  return createHighlighterCore({ themes: [THEME], langs: [], engine: createOnigurumaEngine(import('shiki/wasm')) });
}

function tokenize(core: HighlighterCore, text: string, lang: string): Colouring[] {
  const tokens: Colouring[] = [];
  const options = { lang, theme: 'classes', tokenizeMaxLineLength: LONGEST_LINE, tokenizeTimeLimit: 0 };
  for (const { offset, content, color } of core.codeToTokensBase(text, options).flat()) {
    const className = CLASS_BY_COLOUR.get(color ?? '');
    if (className) tokens.push({ start: offset, end: offset + content.length, className });
  }
  return tokens;
}

async function findGrammars(names: readonly string[]): Promise<Map<string, LanguageInput>> {
  if (names.every((name) => name === 'text')) return new Map();
  const { bundledLanguages } = await import('shiki/langs');
  const known = new Map<string, LanguageInput>([...Object.entries(bundledLanguages), ['inputrc', INPUTRC_GRAMMAR]]);
  return new Map([...known].filter(([name]) => names.includes(name)));
}

export async function loadHighlighter(names: readonly string[]): Promise<Highlighter> {
  const grammars = await findGrammars(names);
  if (grammars.size === 0) return () => [];
  shiki ??= startShiki();
  const core = await shiki;
  const loaded = new Set(core.getLoadedLanguages());
  for (const [name, grammar] of grammars) if (!loaded.has(name)) await core.loadLanguage(grammar);
  return (text, grammar) => {
    if (!grammars.has(grammar) || text.length > LONGEST_TEXT) return [];
    const sample = { text, grammar };
    const tokens = remembered.get(keyOf(sample)) ?? tokenize(core, text, grammar);
    remember(sample, tokens);
    return tokens;
  };
}
