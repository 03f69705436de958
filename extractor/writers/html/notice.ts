import { selectAll } from '../../tree/walk.ts';
import { type Content, element } from './markup.ts';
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

/** The notice at the foot of a file, unless the manual's text shows it. */
export function renderFooter(settings: SinglePageSettings): Content {
  const isShown = selectAll(settings.manual.tree, 'container').some((node) => node.role === 'copying');
  const notice = !isShown && renderNotice(settings);
  return notice && element('footer', { class: 'text' }, notice);
}
