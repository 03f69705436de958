import type { Manual } from '../../link/manual.ts';
import { selectAll } from '../../tree/walk.ts';
import type { Typesetters } from './context.ts';
import { loadHighlighter } from './highlight.ts';
import { grammarOf, languageOf } from './languages.ts';
import { element, Markup } from './markup.ts';

/** Past this, a formula is shown as written: it is no formula, and would take long to set. */
const LONGEST_FORMULA = 10_000;

const asWritten: Typesetters['math'] = (tex) => element('code', {}, tex);

async function loadMath(): Promise<Typesetters['math']> {
  const { default: temml } = await import('temml');
  return (tex, displayMode) => {
    if (tex.length > LONGEST_FORMULA) return asWritten(tex, displayMode);
    try {
      return new Markup(temml.renderToString(tex, { displayMode, throwOnError: true, trust: false, annotate: true }));
    } catch {
      return asWritten(tex, displayMode);
    }
  };
}

/** Loads what these manuals and their additions need. */
export async function loadTypesetters(manuals: readonly Manual[], highlights = true): Promise<Typesetters> {
  const languages = new Set<string>();
  let hasMath = false;
  for (const manual of manuals) {
    for (const { addition } of manual.tree.allChecks ?? []) if (addition) languages.add(addition.language);
    for (const node of selectAll(manual.tree, 'code', 'example', 'math', 'inlineMath')) {
      if (node.type === 'math' || node.type === 'inlineMath') hasMath = true;
      else if (highlights) languages.add(languageOf(node, manual));
    }
  }
  const passesHtml = manuals.every(({ source }) => source.config.site.allowRawHtml);
  return {
    wordsOfHtml: passesHtml ? (html) => html : (await import('../raw-text.ts')).textOfHtml,
    highlight: await loadHighlighter([...languages].map(grammarOf)),
    math: hasMath ? await loadMath() : asWritten,
  };
}
