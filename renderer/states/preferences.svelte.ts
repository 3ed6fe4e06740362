import * as v from 'valibot';
import type { Command } from '../../core/protocol.ts';
import type { Json } from '../../core/states/protocol.ts';

/** `value` is reactive, and can be bound. Assign a new value: a change inside an object is not seen. */
export interface Preference<Value> {
  value: Value;
}

/** The page's own choices, which the host keeps from one run to the next. */
export class Preferences {
  /** Until the host has sent them, each has its default. */
  loaded = $state(false);
  #values = $state.raw<Record<string, Json>>({});
  #early: Record<string, Json> = {};
  readonly #send: (command: Command) => void;

  constructor(send: (command: Command) => void) {
    this.#send = send;
  }

  /** A kept value that does not fit `schema` reads as `fallback`. All who ask for one name share its value. */
  choice<Value extends Json>(
    name: string,
    schema: v.GenericSchema<unknown, Value>,
    fallback: NoInfer<Value>,
  ): Preference<Value> {
    const read = (): Value => v.parse(v.fallback(schema, fallback), this.#values[name]);
    const write = (value: Value): void => this.#set(name, $state.snapshot(value as unknown) as Json);
    return {
      get value() {
        return read();
      },
      set value(value) {
        write(value);
      },
    };
  }

  /** What the user chose before the host answered wins. */
  receive(values: Record<string, Json>): void {
    this.#values = values;
    this.loaded = true;
    for (const [name, value] of Object.entries(this.#early)) this.#set(name, value);
    this.#early = {};
  }

  #set(name: string, value: Json): void {
    this.#values = { ...this.#values, [name]: value };
    if (this.loaded) this.#send({ type: 'preference', name, value });
    else this.#early[name] = value;
  }
}
