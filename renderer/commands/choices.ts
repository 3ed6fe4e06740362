import * as v from 'valibot';
import { USUAL_BINDINGS } from '../input/key-codes.ts';
import type { Preference, Preferences } from '../states/preferences.svelte.ts';
import type { Monitor } from '../../core/view/composite.ts';
import type { Bindings } from '../input/key-codes.ts';

export type Theme = 'system' | 'light' | 'dark';
/** What lies beside the machines, in the place of the disks and the keyboard. */
export type Tool = 'debugger' | 'code';
export const FULL_VOLUME = 10;

/** How the user likes the window. Each is kept from one run to the next. */
export interface Choices {
  theme: Preference<Theme>;
  monitor: Preference<Monitor>;
  scanlines: Preference<boolean>;
  showKeyboard: Preference<boolean>;
  tool: Preference<Tool | null>;
  muted: Preference<boolean>;
  volume: Preference<number>;
  appleKeys: Preference<Bindings>;
  welcomed: Preference<boolean>;
}

export function choicesIn(kept: Preferences): Choices {
  return {
    theme: kept.choice('theme', v.picklist(['system', 'light', 'dark']), 'system'),
    monitor: kept.choice('monitor', v.picklist(['colour', 'white', 'green', 'amber']), 'colour'),
    scanlines: kept.choice('scanlines', v.boolean(), false),
    showKeyboard: kept.choice('layout.keyboard', v.boolean(), true),
    tool: kept.choice('layout.tool', v.nullable(v.picklist(['debugger', 'code'])), null),
    muted: kept.choice('sound.muted', v.boolean(), false),
    volume: kept.choice(
      'sound.volume',
      v.pipe(v.number(), v.minValue(0), v.maxValue(FULL_VOLUME)),
      FULL_VOLUME,
    ),
    appleKeys: kept.choice('keys.apple', v.object({ open: v.string(), solid: v.string() }), USUAL_BINDINGS),
    welcomed: kept.choice('welcomed', v.boolean(), false),
  };
}
