import type { Content } from './markup.ts';
import { createContext, renderPage } from './page.ts';
import type { SinglePageSettings } from './single-page.ts';

/** The manual's copyright notice and licence statement, set apart from its pages. */
export function renderNotice({ outside, ...settings }: SinglePageSettings): Content {
  const { copying } = settings.manual.tree.meta;
  const [top] = settings.manual.pages;
  if (!copying?.length || !top) return undefined;
  const addresses = { ...outside, id: (anchor: string): string => `notice-${anchor}` };
  return renderPage(createContext({ ...settings, page: { ...top, content: copying }, addresses }), { titled: false });
}
