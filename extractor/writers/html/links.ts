import { basename } from 'node:path';
import type { Location } from '../../link/manual.ts';
import type { Inline, Link, Reference } from '../../tree/nodes.ts';
import { type HtmlContext, identify } from './context.ts';
import { type Content, element } from './markup.ts';
import { encodePath, safeUrl } from './urls.ts';

function linkText(nodes: readonly Inline[], context: HtmlContext): Content {
  const outer = context.insideLink;
  context.insideLink = true;
  const content = context.render(nodes);
  context.insideLink = outer;
  return content;
}

export function linkTo(location: Location, text: Content, context: HtmlContext, className?: string): Content {
  const href = context.insideLink ? undefined : context.addresses.href(location);
  return href === undefined ? text : element('a', { class: className, href }, text);
}

export function renderLink(node: Link, context: HtmlContext): Content {
  const text = node.children.length > 0 ? linkText(node.children, context) : node.url;
  const published = node.path && context.addresses.file?.(node.path);
  const address = published ? published + (/#.*/.exec(node.url)?.[0] ?? '') : safeUrl(node.url);
  const href = context.insideLink ? undefined : address;
  if (href === undefined) return element('span', identify(node, context), text);
  // A file that is published under another name is saved under its own.
  const name = basename(node.path ?? '');
  const isSaved = published && (node.download || !published.endsWith(encodePath(name)));
  return element(
    'a',
    { ...identify(node, context), href, title: node.title, download: isSaved ? name : undefined },
    text,
  );
}

export function renderReference(node: Reference, context: HtmlContext): Content {
  const { resolved } = node;
  const text = node.children.length > 0 ? linkText(node.children, context) : resolved?.title || node.target;
  const address = resolved && ('url' in resolved ? safeUrl(resolved.url) : context.addresses.href(resolved));
  const href = context.insideLink ? undefined : address;
  const otherManual = node.manualTitle?.length ? context.render(node.manualTitle) : node.manual;
  const isWholeManual = node.target === '' || node.target.toLowerCase() === 'top';
  const namesManualOnly = otherManual && isWholeManual && node.children.length === 0;
  return [
    node.lead && `${node.lead} `,
    element(
      href ? 'a' : 'span',
      { ...identify(node, context, 'reference'), href },
      namesManualOnly ? otherManual : text,
    ),
    otherManual && !namesManualOnly && node.kind === 'node' && [' in ', element('cite', {}, otherManual)],
  ];
}
