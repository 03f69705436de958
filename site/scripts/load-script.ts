import { create, siteUrl } from './dom.ts';

/** Gives a function that fetches the script that `<html data-NAME>` names: once, or again after a failure. */
export function scriptLoader(name: string, onload: (() => void) | null, onerror?: () => void): () => void {
  let script: HTMLScriptElement | undefined;
  return () => {
    if (script) return;
    script = create('script', { src: siteUrl(document.documentElement.dataset[name] ?? '') });
    script.onload = onload;
    script.onerror = () => {
      script = undefined;
      onerror?.();
    };
    document.head.append(script);
  };
}
