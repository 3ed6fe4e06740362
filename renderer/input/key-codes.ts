/** What the host's keys mean to the //e. */
import { commandFor } from '../../core/view/commands.ts';

export type AppleKey = 'open' | 'solid';

/** The host's key for each Apple key, by its place on the keyboard. */
export type Bindings = Record<AppleKey, string>;
export const USUAL_BINDINGS: Bindings = { open: 'AltLeft', solid: 'AltRight' };

export const isMac = (platform: string): boolean => platform.startsWith('Mac');

export type HostKey = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'altKey' | 'metaKey' | 'shiftKey' | 'getModifierState'
>;

export const KEY = {
  left: 0x08,
  tab: 0x09,
  down: 0x0a,
  up: 0x0b,
  return: 0x0d,
  right: 0x15,
  escape: 0x1b,
  space: 0x20,
  delete: 0x7f,
} as const;

const NAMED_KEYS: Partial<Record<string, number>> = {
  ArrowLeft: KEY.left,
  Tab: KEY.tab,
  ArrowDown: KEY.down,
  ArrowUp: KEY.up,
  Enter: KEY.return,
  ArrowRight: KEY.right,
  Escape: KEY.escape,
  Backspace: KEY.delete,
  Delete: KEY.delete,
};

/** With Control, the //e's 2, 6 and - keys need no Shift to give Control-@, -^ and -_. */
const CONTROL_ALIASES: Partial<Record<string, string>> = { '2': '@', '6': '^', '-': '_' };

/** The code that the //e's encoder gives for a printable ASCII character. */
export function encodeCharacter(character: string, held: { control: boolean; capsLock: boolean }): number {
  if (held.control) {
    const plain = CONTROL_ALIASES[character] ?? character;
    if (/[@-_a-z{|}]/.test(plain)) return plain.charCodeAt(0) & 0x1f;
  }
  return (held.capsLock ? character.toUpperCase() : character).charCodeAt(0);
}

/** Windows reports AltGr as Control with Alt. */
export function holdsControl(event: HostKey): boolean {
  return event.ctrlKey && !event.getModifierState('AltGraph');
}

/** Option on a Mac, or Control on a non-Latin layout, hides the character. The key's place then stands in. */
function characterOf(event: HostKey): string | undefined {
  if (/^[ -~]$/.test(event.key)) return event.key;
  if (event.getModifierState('AltGraph') || !(event.ctrlKey || event.altKey)) return undefined;
  const character = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  return event.shiftKey ? character : character?.toLowerCase();
}

/** Undefined for a key that the //e does not have. */
export function appleCodeOf(event: HostKey, capsLock: boolean, latchedControl: boolean): number | undefined {
  const named = NAMED_KEYS[event.key];
  if (named !== undefined) return named;
  const character = characterOf(event);
  if (character === undefined) return undefined;
  return encodeCharacter(character, { control: latchedControl || holdsControl(event), capsLock });
}

/** AltGr has the right Alt key's place but another name, and is never an Apple key. */
export function appleKeyOf(event: HostKey, bindings: Bindings): AppleKey | undefined {
  if (event.key === 'AltGraph') return undefined;
  return (['open', 'solid'] as const).find((key) => bindings[key] === event.code);
}

export function canBeAppleKey(event: HostKey): boolean {
  const needed = /^(AltGraph|Control|Shift|Meta|CapsLock|Tab|Enter|Escape|F12|Pause)$/.test(event.key);
  return !needed && event.code !== '' && !commandFor(event, false);
}

/** Taking the other Apple key's key swaps the two. */
export function rebind(bindings: Bindings, key: AppleKey, code: string): Bindings {
  const other = key === 'open' ? 'solid' : 'open';
  return { ...bindings, [key]: code, [other]: bindings[other] === code ? bindings[key] : bindings[other] };
}

/** "AltLeft" is "Left Alt", and "KeyZ" is "Z". */
export function keyName(code: string): string {
  return code
    .replace(/^(Key|Digit)/, '')
    .replace(/^(Alt|Bracket|Arrow)(Left|Right|Up|Down)$/, '$2$1')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');
}

/** A Mac has no AltGr. Its Option key gives symbols such as a German @, and is then no Apple key. */
export function isOptionSymbol(event: HostKey, platform: string): boolean {
  return isMac(platform) && event.altKey && !event.ctrlKey && /^[!-/:-@[-`{-~]$/.test(event.key);
}

/** Control-C, or Command-C. It copies only while some of the screen is selected. */
export function isCopy(event: HostKey): boolean {
  return (event.metaKey || holdsControl(event)) && characterOf(event)?.toLowerCase() === 'c';
}

export function isReset(event: HostKey): boolean {
  return event.ctrlKey && ['F12', 'Pause', 'Cancel'].includes(event.key);
}

/** Keys that neither machine gets: shortcuts, paste, and Shift-Tab, which leads out to the controls. */
export function belongsToHost(event: HostKey, platform: string): boolean {
  const pastes = holdsControl(event) && characterOf(event)?.toLowerCase() === 'v' && !isMac(platform);
  const isShortcut = event.metaKey || commandFor(event, false) !== undefined;
  return isShortcut || pastes || (event.shiftKey && event.key === 'Tab');
}
