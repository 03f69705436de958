import type { Greeting } from '../../../extractor/site/terminal-relay.ts';
import type { BackEnd } from './back-end.ts';

const REST_MS = 30;
const NO_SERVER = 'The server does not answer. If it has been started again, load the page again.';

/** The shell under test, on the machine that runs `trueman serve`. */
export const openOverSocket: BackEnd = ({ check, settings: { path, secret = '' }, signal }, events) =>
  new Promise((resolve, reject) => {
    const socket = new WebSocket(`ws://${location.host}${path}?${new URLSearchParams({ secret, check })}`);
    socket.binaryType = 'arraybuffer';
    signal.addEventListener('abort', () => socket.close());
    socket.onclose = ({ reason }) => reject(new Error(reason || NO_SERVER));
    socket.onmessage = ({ data }) => {
      socket.onclose = ({ reason }) => events.ended(reason || NO_SERVER);
      socket.onmessage = (message) => events.output(new Uint8Array(message.data));
      const send = (keys: string): void => {
        if (socket.readyState === WebSocket.OPEN) socket.send(keys);
      };
      resolve({ ...(JSON.parse(data) as Greeting), restMs: REST_MS, send });
    };
  });
