const PATIENCE_MS = 1000;

/**
 * A number that the page sets and the host reports back. It changes at once, and reports that were already
 * on their way are passed over, so a dial does not spring back under the user's hand.
 */
export class Setting {
  #value = $state(0);
  #unconfirmedUntil = 0;
  readonly #send: (value: number) => void;

  constructor(initial: number, send: (value: number) => void) {
    this.#value = initial;
    this.#send = send;
  }

  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    if (value === this.#value) return;
    this.#value = value;
    this.#unconfirmedUntil = performance.now() + PATIENCE_MS;
    this.#send(value);
  }

  report(value: number): void {
    if (value !== this.#value && performance.now() < this.#unconfirmedUntil) return;
    this.#value = value;
    this.#unconfirmedUntil = 0;
  }
}
