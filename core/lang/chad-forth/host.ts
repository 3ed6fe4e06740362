/** All that the Forth needs of the world. A file operation that fails throws an error whose message says why. */
export interface ForthHost {
  readFile(path: string): Uint8Array;
  /** Makes the file's folder if need be. A `UserError` from here is shown as it is. */
  writeFile(path: string, content: Uint8Array): void;
  /** Text in UTF-8. A character may be split between two calls. */
  print(bytes: Uint8Array): void;
  /** Waits for some typed bytes. Gives nothing once input has ended. */
  readKeys?(): Uint8Array | undefined;
  hasFolder?(path: string): boolean;
  /** Any steady clock. With one, `stats` also gives a speed. */
  milliseconds?(): number;
}
