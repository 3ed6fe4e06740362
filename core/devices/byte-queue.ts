/** A first-in, first-out queue of bytes that grows as needed. */
export class ByteQueue {
  private buffer = new Uint8Array(1024);
  private head = 0;
  private tail = 0;

  get length(): number {
    return this.tail - this.head;
  }

  push(byte: number): void {
    if (this.tail === this.buffer.length) this.makeRoom(1);
    this.buffer[this.tail++] = byte;
  }

  pushAll(bytes: ArrayLike<number>): void {
    if (this.tail + bytes.length > this.buffer.length) this.makeRoom(bytes.length);
    this.buffer.set(bytes, this.tail);
    this.tail += bytes.length;
  }

  peek(): number | undefined {
    return this.head < this.tail ? this.buffer[this.head] : undefined;
  }

  shift(): number | undefined {
    return this.head < this.tail ? this.buffer[this.head++] : undefined;
  }

  /** A copy of all that is queued. */
  contents(): Uint8Array {
    return this.buffer.slice(this.head, this.tail);
  }

  clear(): void {
    this.head = this.tail = 0;
  }

  replace(bytes: ArrayLike<number>): void {
    this.clear();
    this.pushAll(bytes);
  }

  private makeRoom(extra: number): void {
    const { length } = this;
    const queued = this.buffer.subarray(this.head, this.tail);
    if (2 * (length + extra) > this.buffer.length) this.buffer = new Uint8Array(2 * (length + extra));
    this.buffer.set(queued);
    this.head = 0;
    this.tail = length;
  }
}
