/** Downloads compressed files, and keeps them for other pages however briefly the server lets a browser keep them. */

const STORE = 'trueman-emulator';

/** The same for every version of a file, as its name ends with a digest of its content. */
const withoutDigest = (url: string): string => url.replace(/-\w+\.\w+$/, '');

async function keep(store: Cache, url: string, bytes: Blob): Promise<void> {
  const older = (await store.keys()).filter((request) => withoutDigest(request.url) === withoutDigest(url));
  await Promise.all(older.map((request) => store.delete(request)));
  await store.put(url, new Response(bytes));
}

async function fetchCounting(url: string, received: (bytes: number) => void): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  let total = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      total += chunk.length;
      received(total);
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob();
}

const unpack = (bytes: Blob): Promise<ArrayBuffer> =>
  new Response(bytes.stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();

/** A page on plain HTTP has no store, and a full one refuses. The browser's ordinary cache is then all there is. */
export async function download(url: string, received: (bytes: number) => void = () => {}): Promise<ArrayBuffer> {
  const store: Cache | undefined = await globalThis.caches?.open(STORE).catch(() => undefined);
  const kept = await store
    ?.match(url)
    .then(async (response) => response && unpack(await response.blob()))
    .catch(() => undefined);
  if (kept) return kept;
  const bytes = await fetchCounting(url, received);
  // Unpacking checks the sum, so a damaged download is never kept.
  const unpacked = await unpack(bytes);
  if (store) await keep(store, url, bytes).catch(() => {});
  return unpacked;
}
