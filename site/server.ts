/// <reference types="astro/client" />
import type { SSRManifest } from 'astro';
import { App } from 'astro/app';
import type { RenderView } from '../extractor/site/view.ts';
import liveUrl from './scripts/live.ts?worker&url';

/** The entry point of the built theme. Astro calls it as it calls any adapter's. */
export function createExports(manifest: SSRManifest): { render: RenderView; liveScript: string } {
  const app = new App(manifest, false);
  const request = new Request('http://localhost/');
  return {
    liveScript: liveUrl.replace(`${import.meta.env.ASSETS_PREFIX}/`, ''),
    async render(view) {
      const response = await app.render(request, { locals: view });
      if (!response.ok) throw new Error(`the theme could not render ${view.frame.path}`);
      // Pages link to assets relatively, so that the site works under any base and from a folder.
      const root = view.frame.root.replaceAll('&', '&#38;');
      return (await response.text()).replaceAll(`${import.meta.env.ASSETS_PREFIX}/`, () => root);
    },
  };
}
