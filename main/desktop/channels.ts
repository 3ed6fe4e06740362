/** The IPC channels between the preload script and the main process. */
export const COMMAND = 'windfall:command';
export const EVENT = 'windfall:event';
export const LISTEN = 'windfall:listen';
export const CHOOSE_SAVE_PATH = 'windfall:choose-save-path';
export const MENU_CHOICE = 'windfall:menu-choice';
export const MENU_STATE = 'windfall:menu-state';
