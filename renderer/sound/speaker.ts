import { SAMPLE_RATE } from '../../core/view/sound.ts';
import workletUrl from './speaker.worklet.ts?worker&url';

/** Plays the host's sound through an AudioWorklet. */
export class Speaker {
  #context?: AudioContext;
  #node?: AudioWorkletNode;

  /** Browsers allow sound only after a click or a key, so call this on each. */
  async wake(): Promise<void> {
    if (this.#context) return this.#context.resume();
    const context = new AudioContext({ sampleRate: SAMPLE_RATE });
    this.#context = context;
    await context.audioWorklet.addModule(workletUrl);
    this.#node = new AudioWorkletNode(context, 'speaker', { numberOfInputs: 0, outputChannelCount: [2] });
    this.#node.connect(context.destination);
  }

  /** When the samples stop, the worklet fades out by itself. */
  play(bytes: Uint8Array): void {
    if (this.#context?.state !== 'running') return;
    // The bytes may lie at any offset in their message, and floats must be aligned.
    const samples = new Float32Array(bytes.slice().buffer);
    this.#node?.port.postMessage(samples, [samples.buffer]);
  }
}
