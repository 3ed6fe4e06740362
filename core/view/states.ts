/** The most that a page may send or be sent as one state's file. */
export const LARGEST_SENT_STATE = 60 << 20;
