import { StereoRing } from './sound-ring.ts';

class SpeakerProcessor extends AudioWorkletProcessor {
  readonly #ring = new StereoRing();

  constructor() {
    super();
    this.port.onmessage = ({ data }: MessageEvent<Float32Array>) => this.#ring.write(data);
  }

  process(_inputs: Float32Array[][], [[left, right]]: Float32Array[][]): boolean {
    this.#ring.read(left, right);
    return true;
  }
}

registerProcessor('speaker', SpeakerProcessor);
