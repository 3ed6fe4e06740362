import { SoundRing } from './sound-ring.ts';

class SpeakerProcessor extends AudioWorkletProcessor {
  readonly #ring = new SoundRing();

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<Float32Array>) => this.#ring.write(data);
  }

  process(_inputs: Float32Array[][], [[channel]]: Float32Array[][]): boolean {
    this.#ring.read(channel);
    return true;
  }
}

registerProcessor('speaker', SpeakerProcessor);
