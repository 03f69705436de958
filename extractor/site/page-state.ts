/** What the server and an open page share. */

export const EVENTS_PATH = '/.trueman/events';

export interface PageState {
  /** Changes when the manuals are read again. The page then reloads. */
  reading: string;
  /** Changes when this page would be rendered otherwise, as with another mark. The page then patches itself. */
  version: string;
  /** The work that is going on behind the page, in words. */
  activity?: string;
  /** Nothing more will change. */
  isFinal: boolean;
}
