const SAFE_SCHEMES: ReadonlySet<string> = new Set(
  'http https ftp ftps sftp mailto tel news nntp irc ircs xmpp git ssh svn gopher gemini man info doi urn'.split(' '),
);

function schemeOf(url: string): string | undefined {
  // Browsers ignore control characters and spaces around and inside a scheme.
  const compact = url.replace(/[\p{Cc}\s]/gu, '');
  return /^([a-z][a-z\d+.-]*):/i.exec(compact)?.[1]?.toLowerCase();
}

/** The address, unless following it could run a script. */
export function safeUrl(url: string): string | undefined {
  const scheme = schemeOf(url);
  return scheme === undefined || SAFE_SCHEMES.has(scheme) ? url : undefined;
}

export function isRemote(url: string): boolean {
  return schemeOf(url) !== undefined || /^\s*[/\\]{2}/.test(url);
}

export function encodePath(path: string): string {
  if (/^[\w./-]*$/.test(path)) return path;
  return path.split('/').map(encodeURIComponent).join('/').replaceAll('%40', '@');
}

export function fragment(anchor: string | undefined): string {
  return anchor ? `#${encodeURI(anchor).replaceAll('#', '%23')}` : '';
}
