import { texinfoId, texinfoPagePath } from './names.ts';

/** Where manuals that are not at GNU's usual address are published. `links` in `manual.yaml` adds to these. */
const KNOWN_ADDRESSES = new Map(
  Object.entries({
    as: 'https://sourceware.org/binutils/docs/as/',
    binutils: 'https://sourceware.org/binutils/docs/binutils/',
    ld: 'https://sourceware.org/binutils/docs/ld/',
    gdb: 'https://sourceware.org/gdb/current/onlinedocs/gdb/',
    gcc: 'https://gcc.gnu.org/onlinedocs/gcc/',
    cpp: 'https://gcc.gnu.org/onlinedocs/cpp/',
    emacs: 'https://www.gnu.org/software/emacs/manual/html_node/emacs/',
    elisp: 'https://www.gnu.org/software/emacs/manual/html_node/elisp/',
    info: 'https://www.gnu.org/software/emacs/manual/html_node/info/',
    find: 'https://www.gnu.org/software/findutils/manual/html_node/find_html/',
    diff: 'https://www.gnu.org/software/diffutils/manual/html_node/',
    bashref: 'https://www.gnu.org/software/bash/manual/html_node/',
    texinfo: 'https://www.gnu.org/software/texinfo/manual/texinfo/html_node/',
    'info-stnd': 'https://www.gnu.org/software/texinfo/manual/info-stnd/html_node/',
    standards: 'https://www.gnu.org/prep/standards/html_node/',
    findutils: 'https://www.gnu.org/software/findutils/manual/html_node/find_html/',
    ed: 'https://www.gnu.org/software/ed/manual/ed_manual.html',
    flex: 'https://westes.github.io/flex/manual/',
    gnupg: 'https://www.gnupg.org/documentation/manuals/gnupg/',
    readline: 'https://tiswww.cwru.edu/php/chet/readline/readline.html',
    rluserman: 'https://tiswww.cwru.edu/php/chet/readline/rluserman.html',
    history: 'https://tiswww.cwru.edu/php/chet/readline/history.html',
    maintain: 'https://www.gnu.org/prep/maintain/html_node/',
  }),
);

/** An address is a folder with a page for each node, or one page with the whole manual. */
export function publicAddress(manual: string, node: string, links: Record<string, string>): string {
  const address =
    (Object.hasOwn(links, manual) ? links[manual] : KNOWN_ADDRESSES.get(manual)) ??
    `https://www.gnu.org/software/${encodeURIComponent(manual)}/manual/html_node/`;
  if (/\.html?$/.test(address)) return `${address}#${texinfoId(node)}`;
  return `${address.replace(/\/?$/, '/')}${texinfoPagePath(node)}.html#${texinfoId(node)}`;
}
