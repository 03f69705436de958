/** Runs the remark plugins that `--use` or the library names. No stored file can name one, since a plugin is a program. */
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve as resolveImport } from 'import-meta-resolve';
import { type Pluggable, unified } from 'unified';
import { VFile } from 'vfile';
import type { Use } from '../sources/source.ts';
import { restoreCode, showCode } from '../tree/code-view.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { fromMdast } from '../tree/from-mdast.ts';
import type { Root } from '../tree/nodes.ts';

function nameOf(plugin: string | Pluggable): string {
  if (Array.isArray(plugin)) return nameOf(plugin[0]);
  return typeof plugin === 'string' ? plugin : (typeof plugin === 'function' && plugin.name) || '(unnamed)';
}

async function attempt<Value>(what: string, work: () => Value, file?: string): Promise<Awaited<Value>> {
  // Node would end with status 0 while waiting for a plugin that never calls back.
  let giveUp = (): void => {};
  const stalled = new Promise<never>((_, reject) => {
    giveUp = () => reject(new Error('it never finished'));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([work(), stalled]);
  } catch (error) {
    const [reason] = String((error as Error | undefined)?.message ?? error).split('\n');
    const line = (error as { line?: number } | undefined)?.line;
    throw new TruemanError('plugin-failed', `the plugin ${what}: ${reason}`, file ? { file, line } : undefined);
  } finally {
    process.off('beforeExit', giveUp);
  }
}

/** A file, or else a package as a module in `cwd` would import it. */
async function load(name: string, cwd: string): Promise<Pluggable> {
  const path = resolve(cwd, name);
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  if (!isFile && /^[./]/.test(name)) throw new Error('there is no such file');
  const url = isFile ? pathToFileURL(path).href : resolveImport(name, pathToFileURL(join(resolve(cwd), '/')).href);
  const { default: plugin } = await import(url);
  if (typeof plugin !== 'function' && !plugin?.plugins) throw new Error('its default export is no plugin or preset');
  return plugin;
}

export async function runPlugins(
  read: Root,
  { plugins, cwd = '.' }: Use,
  path: string,
  diagnostics: Diagnostics,
): Promise<Root> {
  const vfile = new VFile({ path });
  let tree = read;
  showCode(tree);
  // Each has a processor of its own, so that an error can name it.
  for (const plugin of plugins) {
    const name = nameOf(plugin);
    const loaded =
      typeof plugin === 'string' ? await attempt(`${name} cannot be loaded`, () => load(plugin, cwd)) : plugin;
    const run = async (): Promise<Root> => {
      const result = (await unified().use([loaded]).run(tree, vfile)) as Root;
      const isMdast = result?.type === 'root' && !result.children?.some?.((node) => String(node?.type) === 'element');
      if (!isMdast) throw new Error('it gave something other than an mdast root');
      return { ...tree, ...result, meta: result.meta ?? tree.meta, children: result.children };
    };
    tree = await attempt(`${name} failed`, run, path);
    for (const { reason, fatal, line, column, place, ancestors } of vfile.messages.splice(0)) {
      const position = (ancestors?.at(-1)?.position ?? place) as { file?: string } | undefined;
      const where = { file: position?.file ?? path, line, column };
      diagnostics.report(fatal ? 'plugin-failed' : 'plugin-message', `${name}: ${reason}`, where);
    }
  }
  // One plugin may leave nodes of its own for the next, so the tree is made fit only after the last.
  const finish = (): void => {
    fromMdast(tree, { file: path });
    restoreCode(tree);
  };
  await attempt(`${plugins.map(nameOf).join(' or ')} left a faulty tree`, finish, path);
  return tree;
}
