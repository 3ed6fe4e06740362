import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Command } from '../../core/protocol.ts';
import { ArrowStick } from './arrow-stick.ts';
import {
  appleCodeOf,
  appleKeyOf,
  encodeCharacter,
  holdsControl,
  isOptionSymbol,
  isReset,
  type AppleKey,
  type Bindings,
} from './key-codes.ts';
import { keyFor, type Key, type Modifier, type TypingKey } from './key-layout.ts';

const APPLE_KEYS = ['open', 'solid'] as const;
const NO_MODIFIERS: Record<Modifier, boolean> = { shift: false, control: false, open: false, solid: false };
/** A program looks at the Apple keys only after it has read the key, or after a reset. */
const APPLE_KEY_LINGER_MS = 300;
/** How often an on-screen key says that it is still down. The host's keys say so by repeating. */
const HELD_MS = 35;
const COMPOSED = 'composed';

/** The //e's keyboard, worked by the host's keys and by the keys on the page at once. */
export class AppleKeyboard {
  /** The user has typed or pasted something. */
  used = $state(false);
  /** The arrow keys are the joystick, and type nothing. */
  arrowsSteer = $state(false);

  #capsLock = $state(false);
  #hostCapsLock = false;
  /** A dead key waits for the next, and the system will say what the two make. */
  #accentWaits = false;
  /** The host's key that holds each Apple key down. */
  #holders: Partial<Record<AppleKey, string>> = {};
  readonly #stick = new ArrowStick({
    turn: (paddle, position) => this.#send({ type: 'paddle', paddle, position }),
  });
  #hostHeld = $state({ ...NO_MODIFIERS });
  #latched = $state({ ...NO_MODIFIERS });
  readonly #lingering = { open: false, solid: false };
  readonly #sent = { open: false, solid: false };
  #heldTimer?: ReturnType<typeof setInterval>;
  #lingerTimer?: ReturnType<typeof setTimeout>;
  /** The code that each key went down with: Shift may have changed by the time it comes up. */
  readonly #down = new SvelteMap<string | Key, number>();
  readonly #downKeys = $derived([...this.#down.values()].map(keyFor));
  readonly #send: (command: Command) => void;

  constructor(send: (command: Command) => void) {
    this.#send = send;
  }

  isDown(key: Key): boolean {
    if (key.kind === 'modifier') return this.#holds(key.modifier);
    if (key.kind === 'caps-lock') return this.#capsLock;
    return this.#downKeys.includes(key);
  }

  /** Returns whether the //e has taken the key. */
  hostDown(event: KeyboardEvent, bindings: Bindings): boolean {
    this.#followModifiers(event);
    const appleKey = appleKeyOf(event, bindings);
    if (appleKey) {
      this.#holders[appleKey] = event.code;
      this.#hostHeld[appleKey] = true;
      this.#sendAppleKeys();
      return true;
    }
    if (isReset(event)) {
      if (!event.repeat) this.reset();
      return true;
    }
    if (this.#composes(event)) return false;
    if (this.arrowsSteer && this.#stick.press(event.key)) return true;
    if (isOptionSymbol(event, navigator.platform)) this.#liftAppleKeys((code) => code.startsWith('Alt'));
    const code = appleCodeOf(event, this.#capsLock, this.#latched.control);
    if (code === undefined) return false;
    if (event.repeat) this.#send({ type: 'key-held' });
    else this.#press(event.code, code);
    return true;
  }

  hostUp(event: KeyboardEvent): void {
    this.#followModifiers(event);
    // The name is no guide here: on X11, Alt comes up as Meta while Shift is down.
    this.#liftAppleKeys((code) => code === event.code);
    this.#stick.release(event.key);
    this.#release(event.code);
  }

  /** Text that came from dead keys or an input method. What the //e has no key for is left out. */
  typeComposed(text: string): void {
    this.#accentWaits = false;
    for (const character of text.match(/[ -~]/g) ?? []) {
      this.#press(COMPOSED, encodeCharacter(character, { control: false, capsLock: this.#capsLock }));
      this.#release(COMPOSED);
    }
  }

  /** A key on the page goes down. Modifiers latch until the next key. */
  press(key: Key): void {
    if (key.kind === 'character' || key.kind === 'code') {
      this.#press(key, this.#codeOf(key));
      clearInterval(this.#heldTimer);
      this.#heldTimer = setInterval(() => this.#send({ type: 'key-held' }), HELD_MS);
    }
    if (key.kind === 'caps-lock') this.#capsLock = !this.#capsLock;
    if (key.kind === 'reset') this.reset();
    if (key.kind !== 'modifier') return;
    this.#latched[key.modifier] = !this.#latched[key.modifier];
    this.#sendAppleKeys();
  }

  release(key: Key): void {
    clearInterval(this.#heldTimer);
    this.#release(key);
  }

  reset(): void {
    this.#send({ type: 'reset', machine: 'apple2' });
    this.#unlatch();
  }

  paste(text: string): void {
    this.used = true;
    this.#send({ type: 'type', text });
  }

  releaseAll(): void {
    clearInterval(this.#heldTimer);
    this.#stick.releaseAll();
    this.#accentWaits = false;
    this.#down.clear();
    this.#hostHeld = { ...NO_MODIFIERS };
    this.#latched = { ...NO_MODIFIERS };
    this.#stopLingering();
    this.#send({ type: 'release-keys' });
  }

  /** Option with some letters is a dead key on a Mac, but as an Apple key it goes with the plain letter. */
  #composes(event: KeyboardEvent): boolean {
    if (event.isComposing) return true;
    const plain = !this.#hostHeld.open && !this.#hostHeld.solid && !holdsControl(event);
    if (event.key === 'Dead' && plain) return (this.#accentWaits = true);
    if (/^(Shift|Control|AltGraph|CapsLock)$/.test(event.key)) return false;
    const follows = this.#accentWaits && plain && event.key.length === 1;
    this.#accentWaits = false;
    return follows;
  }

  #liftAppleKeys(isLifted: (code: string) => boolean): void {
    for (const key of APPLE_KEYS) if (isLifted(this.#holders[key] ?? '')) this.#hostHeld[key] = false;
    this.#sendAppleKeys();
  }

  #holds(modifier: Modifier): boolean {
    return this.#hostHeld[modifier] || this.#latched[modifier];
  }

  #codeOf(key: TypingKey): number {
    if (key.kind === 'code') return key.code;
    const character = this.#holds('shift') ? key.shifted : key.plain;
    return encodeCharacter(character, { control: this.#holds('control'), capsLock: this.#capsLock });
  }

  #followModifiers(event: KeyboardEvent): void {
    this.#hostHeld.shift = event.shiftKey;
    this.#hostHeld.control = holdsControl(event);
    const capsLock = event.getModifierState('CapsLock');
    if (capsLock !== this.#hostCapsLock) this.#capsLock = capsLock;
    this.#hostCapsLock = capsLock;
  }

  #press(source: string | Key, code: number): void {
    this.#release(source);
    this.#stopLingering();
    this.used = true;
    this.#down.set(source, code);
    this.#send({ type: 'key', code, down: true });
  }

  #release(source: string | Key): void {
    const code = this.#down.get(source);
    if (code === undefined) return;
    this.#down.delete(source);
    this.#send({ type: 'key', code, down: false });
    this.#unlatch();
  }

  #unlatch(): void {
    for (const key of APPLE_KEYS) this.#lingering[key] ||= this.#latched[key];
    this.#latched = { ...NO_MODIFIERS };
    clearTimeout(this.#lingerTimer);
    this.#lingerTimer = setTimeout(() => this.#stopLingering(), APPLE_KEY_LINGER_MS);
  }

  #stopLingering(): void {
    for (const key of APPLE_KEYS) this.#lingering[key] = false;
    this.#sendAppleKeys();
  }

  #sendAppleKeys(): void {
    for (const key of APPLE_KEYS) {
      const down = this.#holds(key) || this.#lingering[key];
      if (down !== this.#sent[key]) this.#send({ type: 'apple-key', key, down });
      this.#sent[key] = down;
    }
  }
}

export const [useKeyboard, provideKeyboard] = createContext<AppleKeyboard>();
