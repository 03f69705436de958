import { texinfoId, texinfoPagePath } from './names.ts';

/** Where manuals that are not at GNU's usual address are published. `links` in `manual.yaml` adds to these. */
const KNOWN_FOLDERS = new Map(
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
    maintain: 'https://www.gnu.org/prep/maintain/html_node/',
  }),
);

export function publicAddress(manual: string, node: string, links: Record<string, string>): string {
  const folder =
    (Object.hasOwn(links, manual) ? links[manual] : KNOWN_FOLDERS.get(manual)) ??
    `https://www.gnu.org/software/${encodeURIComponent(manual)}/manual/html_node/`;
  return `${folder.replace(/\/?$/, '/')}${texinfoPagePath(node)}.html#${texinfoId(node)}`;
}
