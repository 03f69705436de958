import { BlockList, isIP } from 'node:net';

function withoutBrackets(host: string): string {
  return host.replace(/^\[|\]$/g, '');
}

/** Whether the host is an address in a range such as `10.0.0.0/8`, or the one address given. Names are not looked up. */
function isInRange(host: string, range: string): boolean {
  const [, written = '', bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  const network = withoutBrackets(written);
  const [family, mostBits] = isIP(host) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  if (!isIP(host) || isIP(network) !== isIP(host) || Number(bits) > mostBits) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits ?? mostBits), family);
  return list.check(host, family);
}

/** `no_proxy` lists address ranges and hosts, each with its subdomains and perhaps a port, or is `*`. */
function isExempt(url: URL, list: string): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const host = withoutBrackets(url.hostname);
  const names = [host, `${url.hostname}:${port}`];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((entry) => entry.replace(/^\*?\./, ''))
    .some(
      (entry) =>
        entry === '*' ||
        isInRange(host, entry) ||
        names.some((name) => name === entry || (!isIP(host) && name.endsWith(`.${entry}`))),
    );
}

/** The proxy that the environment names for an address. undici's own reading of it prints a warning on each run. */
export function proxyFor(url: URL, env: NodeJS.ProcessEnv): string | undefined {
  const variable = (name: string): string | undefined => env[name] || env[name.toUpperCase()];
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy');
  if (!proxy || isExempt(url, variable('no_proxy') ?? '')) return undefined;
  const address = proxy.includes('://') ? proxy : `http://${proxy}`;
  if (!/^https?:/i.test(address) || !URL.canParse(address)) throw new Error('the proxy is not an http or https URL');
  return address;
}
