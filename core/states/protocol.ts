/** The messages for saved states, rewind and settings. */
import * as v from 'valibot';
import type { BayId } from '../bays.ts';
import { LARGEST_SENT_STATE } from '../view/states.ts';

const LONGEST_PREFERENCE = 16_384;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

function isJson(value: unknown, depth = 8): boolean {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return true;
  if (typeof value !== 'object') return Number.isFinite(value);
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return plain && depth > 0 && Object.values(value).every((part) => isJson(part, depth - 1));
}

export const preferenceName = v.pipe(v.string(), v.regex(/^[a-z][\w.-]{0,63}$/));
export const preferenceValue = v.custom<Json>(
  (value) => isJson(value) && JSON.stringify(value).length <= LONGEST_PREFERENCE,
  'a preference is at most 16K of JSON',
);

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(255));
/** One of the `moments` of the last `rewind` event. */
const moment = v.number();

export const STATE_COMMANDS = [
  /** Keeps one of the page's own choices. Without a value it is forgotten. */
  v.object({ type: v.literal('preference'), name: preferenceName, value: v.optional(preferenceValue) }),
  v.object({ type: v.literal('forget-recent') }),
  /** Answered by `states`, as is every change to the list. */
  v.object({ type: v.literal('list-states') }),
  /** A name that is taken gets a number. */
  v.object({ type: v.literal('save-state'), name }),
  v.object({ type: v.literal('load-state'), name }),
  v.object({ type: v.literal('delete-state'), name }),
  /** Answered by `state-file`. */
  v.object({ type: v.literal('export-state'), name }),
  v.object({
    type: v.literal('import-state'),
    name,
    bytes: v.pipe(v.instance(Uint8Array), v.maxLength(LARGEST_SENT_STATE)),
    /** Loads it too. */
    load: v.optional(v.boolean()),
  }),
  /** Holds both machines still, and is answered by `rewind`. */
  v.object({ type: v.literal('rewind-open') }),
  /** Sends that moment's pictures as a `frame`, and changes nothing. */
  v.object({ type: v.literal('rewind-preview'), moment }),
  /** Goes on from that moment, or without one from the present. */
  v.object({ type: v.literal('rewind-close'), moment: v.optional(moment) }),
] as const;

export interface RecentImage {
  name: string;
  path: string;
  /** Those that it suits. */
  bays: BayId[];
}

export interface ListedState {
  name: string;
  /** In milliseconds since 1970. */
  savedAt: number;
  /** The names of the user's images in it. */
  images: string[];
  /** A PNG of the //e's screen beside the LCD. */
  thumbnail?: Uint8Array;
  /** Why it cannot be loaded, if that is plain from its start. */
  fault?: string;
}

export type StateEvent =
  /** Follows `hello`. */
  | { type: 'preferences'; values: Record<string, Json> }
  /** Follows `hello` and every change. The latest comes first. */
  | { type: 'recent'; images: RecentImage[] }
  /** The latest comes first. */
  | { type: 'states'; states: ListedState[] }
  | { type: 'state-file'; name: string; bytes: Uint8Array }
  /** In emulated milliseconds, ending with the present. Empty once the machines are no longer held. */
  | { type: 'rewind'; moments: number[] };
