import { createContext } from 'svelte';
import { COMMANDS, shortcutOf, type CommandId } from '../../core/view/commands.ts';
import type { BenchClient } from '../host/client.svelte.ts';
import { chooseFiles } from '../input/files.ts';
import { focusScreen, GLASS_ID } from '../input/focus.ts';
import { isMac } from '../input/key-codes.ts';
import type { AppleKeyboard } from '../input/keyboard.svelte.ts';
import { selectedText, type Selection } from '../picture/selection.ts';
import { saveLcdPicture, saveScreenPicture } from '../picture/screenshot.ts';
import type { Preference } from '../states/preferences.svelte.ts';
import { choicesIn, FULL_VOLUME, type Choices, type Tool } from './choices.ts';

/** The protocol takes a little more. */
const LONGEST_PASTE = 1_000_000;

interface Action {
  run(): unknown;
  /** For a switch or a choice. */
  isOn?(): boolean;
  isPossible?(): boolean;
}

type Actions<Id extends CommandId> = Record<Id, Action>;

/** A tool carries these out while it is open. */
type ToolCommand = 'run-code' | 'save-code' | 'break' | (CommandId & `step-${string}`);
type Dialog = 'keys' | 'states' | 'slots';

const toggle = (choice: Preference<boolean>): Action => ({
  run: () => (choice.value = !choice.value),
  isOn: () => choice.value,
});

const pick = <Value>(choice: Preference<Value>, value: Value): Action => ({
  run: () => (choice.value = value),
  isOn: () => choice.value === value,
});

const refused = (what: string) => (): never => {
  throw new Error(`The browser would not let Windfall ${what}.`);
};

/** Carries out the command list, and holds the state of the page that its commands change. */
export class Commands {
  readonly choices: Choices;
  /** Of the text on the //e's screen. */
  selection = $state.raw<Selection>();
  dialog = $state<Dialog>();
  fullScreen = $state(false);
  /** The user has asked to see the welcome again. */
  welcoming = $state(false);
  /** Pointing at the LCD turns paddle 0. */
  pointingAtLcd = $state(false);

  readonly #bench: BenchClient;
  readonly #keyboard: AppleKeyboard;
  readonly #actions: Actions<Exclude<CommandId, ToolCommand>>;
  #toolActions = $state.raw<Partial<Actions<ToolCommand>>>({});

  constructor(bench: BenchClient, keyboard: AppleKeyboard) {
    this.#bench = bench;
    this.#keyboard = keyboard;
    this.choices = choicesIn(bench.preferences);
    this.#actions = {
      ...this.#machineActions(),
      ...this.#pageActions(),
      ...this.#panelActions(),
      ...this.#choiceActions(),
    };
  }

  isOn(id: CommandId): boolean {
    return this.#action(id)?.isOn?.() ?? false;
  }

  isPossible(id: CommandId): boolean {
    const action = this.#action(id);
    return action !== undefined && (action.isPossible?.() ?? true);
  }

  /** A dialog is waiting for the user, so shortcuts and native menus must wait too. */
  get blocked(): boolean {
    return Boolean(this.dialog ?? this.#bench.browsing ?? this.#bench.questions.current);
  }

  /** Makes a tool's commands possible. Returns the function that withdraws them. */
  offer(actions: Partial<Actions<ToolCommand>>): () => void {
    this.#toolActions = actions;
    return () => {
      if (this.#toolActions === actions) this.#toolActions = {};
    };
  }

  /** For a button that runs the command. */
  button(id: CommandId, name: string): { title: string; onclick(): void } {
    const command = COMMANDS.find((each) => each.id === id);
    const shortcut = command && shortcutOf(command, isMac(navigator.platform));
    return { title: shortcut ? `${name} (${shortcut})` : name, onclick: () => void this.run(id) };
  }

  /** A failure becomes a notice. */
  async run(id: CommandId): Promise<void> {
    try {
      if (this.isPossible(id)) await this.#action(id)?.run();
    } catch (error) {
      this.#bench.notices.add('error', (error as Error).message);
    }
  }

  paste(text: string): void {
    if (text.length <= LONGEST_PASTE) this.#keyboard.paste(text);
    else this.#bench.notices.add('error', 'That is more than a million characters, so nothing was pasted.');
  }

  #action(id: CommandId): Action | undefined {
    const own: Partial<Actions<CommandId>> = this.#actions;
    const offered: Partial<Actions<CommandId>> = this.#toolActions;
    return own[id] ?? offered[id];
  }

  #machineActions(): Actions<
    'open' | 'stop-paste' | 'pause' | 'full-speed' | 'reset' | 'restart' | 'reset-chad' | 'joystick'
  > {
    const [bench, keyboard] = [this.#bench, this.#keyboard];
    return {
      open: { run: async () => bench.open(await chooseFiles(true)) },
      'stop-paste': {
        run: () => bench.send({ type: 'stop-typing' }),
        isPossible: () => !!bench.status?.pasting,
      },
      pause: {
        run: () => bench.send({ type: 'pause', paused: !this.isOn('pause') }),
        isOn: () => bench.status?.paused ?? false,
      },
      'full-speed': {
        run: () => bench.send({ type: 'speed', speed: this.isOn('full-speed') ? 1 : 'max' }),
        isOn: () => bench.status?.speed === 'max',
      },
      reset: { run: () => keyboard.reset() },
      restart: { run: () => bench.send({ type: 'power', machine: 'apple2', on: true }) },
      'reset-chad': { run: () => bench.send({ type: 'reset', machine: 'chad' }) },
      joystick: {
        run: () => {
          keyboard.releaseAll();
          keyboard.arrowsSteer = !keyboard.arrowsSteer;
        },
        isOn: () => keyboard.arrowsSteer,
      },
    };
  }

  #pageActions(): Actions<
    'screenshot' | 'screenshot-lcd' | 'copy-screen' | 'paste' | 'full-screen' | 'welcome'
  > {
    const bench = this.#bench;
    const { monitor, scanlines } = this.choices;
    const refusal = refused("read the clipboard. Use your system's paste key instead");
    return {
      screenshot: {
        run: () => bench.screen && saveScreenPicture(bench.screen.dots, monitor.value, scanlines.value),
      },
      'screenshot-lcd': { run: () => bench.lcd && saveLcdPicture(bench.lcd) },
      'copy-screen': { run: () => this.#copy() },
      paste: { run: async () => this.paste(await navigator.clipboard.readText().catch(refusal)) },
      'full-screen': { run: toggleFullScreen, isOn: () => this.fullScreen },
      welcome: { run: () => (this.welcoming = true) },
    };
  }

  #panelActions(): Actions<Dialog | Tool | 'rewind'> {
    const bench = this.#bench;
    const { tool } = this.choices;
    const opens = (dialog: Dialog): Action => ({ run: () => (this.dialog = dialog) });
    const shows = (name: Tool): Action => ({
      run: () => (tool.value = tool.value === name ? null : name),
      isOn: () => tool.value === name,
    });
    return {
      keys: opens('keys'),
      states: opens('states'),
      slots: { ...opens('slots'), isPossible: () => bench.status !== undefined },
      code: shows('code'),
      debugger: shows('debugger'),
      rewind: {
        run: () => bench.send({ type: this.isOn('rewind') ? 'rewind-close' : 'rewind-open' }),
        isOn: () => bench.kept.moments.length > 0,
      },
    };
  }

  #choiceActions(): Actions<
    | (CommandId & `${'monitor' | 'theme'}-${string}`)
    | 'scanlines'
    | 'keyboard'
    | 'mute'
    | 'louder'
    | 'quieter'
  > {
    const { monitor, theme, scanlines, showKeyboard, muted, volume } = this.choices;
    const turn = (by: number): Action => ({
      run: () => {
        volume.value = Math.min(FULL_VOLUME, Math.max(0, volume.value + by));
        muted.value = false;
      },
    });
    return {
      'monitor-colour': pick(monitor, 'colour'),
      'monitor-white': pick(monitor, 'white'),
      'monitor-green': pick(monitor, 'green'),
      'monitor-amber': pick(monitor, 'amber'),
      'theme-system': pick(theme, 'system'),
      'theme-light': pick(theme, 'light'),
      'theme-dark': pick(theme, 'dark'),
      scanlines: toggle(scanlines),
      keyboard: toggle(showKeyboard),
      mute: toggle(muted),
      louder: turn(1),
      quieter: turn(-1),
    };
  }

  async #copy(): Promise<void> {
    const text = selectedText(this.#bench.screen?.text ?? [], this.selection);
    if (!text.trim()) throw new Error('There is no text there to copy.');
    await navigator.clipboard.writeText(text).catch(refused('use the clipboard'));
    this.selection = undefined;
    this.#bench.notices.add('info', 'Copied.');
  }
}

async function toggleFullScreen(): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen();
  await document.getElementById(GLASS_ID)?.requestFullscreen().catch(refused('fill the screen'));
  focusScreen();
  // Where the browser allows it, Escape stays the //e's, and only holding it leaves.
  const { keyboard } = navigator as { keyboard?: { lock(codes: string[]): Promise<void> } };
  await keyboard?.lock(['Escape']).catch(() => undefined);
}

export const [useCommands, provideCommands] = createContext<Commands>();
