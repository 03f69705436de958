// A script of its own, since it holds xterm.js. try-buttons.ts fetches it at the first click.
import xtermStyle from '@xterm/xterm/css/xterm.css?inline';
import ownStyle from '../styles/terminal.css?inline';
import { create } from './dom.ts';
import { Panel } from './terminal/panel.ts';

let panel: Panel | undefined;

document.head.append(create('style', {}, xtermStyle, ownStyle));
addEventListener('pagehide', () => panel?.close());

window.openTerminal = (button, check, offer) => {
  // Closing a terminal higher up must not move the block that was clicked.
  const { top } = button.getBoundingClientRect();
  panel?.close();
  scrollBy({ top: button.getBoundingClientRect().top - top, behavior: 'instant' });
  panel = new Panel(button, check, offer);
};
