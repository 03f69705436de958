import { defineConfig } from 'astro/config';
import trueman from 'trueman/astro';

export default defineConfig({
  srcDir: 'site',
  outDir: 'build/astro',
  integrations: [trueman({ path: '/' })],
});
