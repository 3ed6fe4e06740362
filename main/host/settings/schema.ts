/** What the settings file holds. A key that is missing takes its default, and an unknown one is kept. */
import * as v from 'valibot';
import { hardwareSchema } from '../../../core/apple2/hardware-schema.ts';
import { BAYS } from '../../../core/bays.ts';
import { serialPlug } from '../../../core/protocol.ts';
import { preferenceName, preferenceValue } from '../../../core/states/protocol.ts';
import { USUAL_HARDWARE } from '../../../core/view/hardware.ts';

export const SETTINGS_VERSION = 1;

const path = v.pipe(v.string(), v.nonEmpty());
const pixels = v.pipe(v.number(), v.integer());

const mounted = v.object({
  bay: v.picklist(BAYS),
  path,
  locked: v.optional(v.boolean(), false),
  /** Only where the user has overridden it. */
  order: v.optional(v.picklist(['dos', 'prodos'])),
});

const bench = v.looseObject({
  speed: v.optional(v.union([v.pipe(v.number(), v.minValue(0.1), v.maxValue(16)), v.literal('max')]), 1),
  fastDisk: v.optional(v.boolean(), true),
  flashKey: v.optional(v.pipe(v.string(), v.regex(/^\d{0,40}$/)), ''),
  hardware: v.optional(hardwareSchema, USUAL_HARDWARE),
  mounted: v.optional(v.array(mounted), () => []),
  /** What the //e last started from. */
  boots: v.optional(v.picklist(['system', 'floppy', 'drive']), 'drive'),
});

const serial = v.object({
  plug: serialPlug,
  port: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff))),
});

const window = v.object({ x: pixels, y: pixels, width: pixels, height: pixels, maximized: v.boolean() });

export const settingsSchema = v.looseObject({
  version: v.literal(SETTINGS_VERSION),
  bench: v.optional(bench, {}),
  recent: v.optional(
    v.array(v.object({ path, kind: v.picklist(['floppy', 'blocks', 'sd', 'flash']) })),
    () => [],
  ),
  serial: v.optional(serial),
  window: v.optional(window),
  page: v.optional(v.record(preferenceName, preferenceValue), {}),
});

export type SettingsData = v.InferOutput<typeof settingsSchema>;
export type BenchSettings = SettingsData['bench'];
export type SerialChoice = v.InferOutput<typeof serial>;
export type WindowBounds = v.InferOutput<typeof window>;

export const defaultSettings = (): SettingsData => v.parse(settingsSchema, { version: SETTINGS_VERSION });
