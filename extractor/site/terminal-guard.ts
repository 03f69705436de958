/** Who may open a shell: a page of this server, in a browser on this machine. */
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';

/** Only names that no DNS server has a say in. */
export function isLoopback(host: string): boolean {
  return ['localhost', '::1', '[::1]'].includes(host) || (isIPv4(host) && host.startsWith('127.'));
}

/** A name that an attacker's DNS server has pointed at this machine still stands in `Host`. */
export function hasOwnHost({ headers, socket }: IncomingMessage): boolean {
  const [, name = '', port = '80'] = /^(\[::1\]|[\w.]+)(?::(\d+))?$/.exec(headers.host ?? '') ?? [];
  return isLoopback(name) && Number(port) === socket.localPort && isLoopback(socket.remoteAddress ?? '');
}

function isSame(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}

/** Why a connection is refused, if it is. */
export function refusalOf(request: IncomingMessage, given: string | null, secret: string): string | undefined {
  if (!hasOwnHost(request)) return 'wrong Host';
  if (request.headers.origin !== `http://${request.headers.host}`) return 'wrong Origin';
  if (given === null) return 'no secret';
  return isSame(given, secret) ? undefined : 'wrong secret';
}
