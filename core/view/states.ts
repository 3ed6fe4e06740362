/** The most that a page may send or be sent as one state's file. */
export const LARGEST_SENT_STATE = 60 << 20;

/** How a state's file starts. The line end and the end-of-file mark show up one that has been sent as text. */
export const STATE_SIGNATURE = 'Windfall state\n\x1a';
export const STATE_EXTENSION = '.wfstate';
