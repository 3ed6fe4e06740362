// Despite its name, this import removes pixi's need for eval.
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, CanvasSource, Container, RenderTexture, Sprite, Texture, Ticker } from 'pixi.js';
import type { Renderer } from 'pixi.js';
import type { Size } from './fit.ts';

// Pictures are drawn when they change. Pixi's own loop would wake the page on every display frame.
Ticker.system.autoStart = false;

/**
 * Draws a picture with sharp, even dots at any size. It is enlarged by a whole factor with no smoothing, then
 * smoothed down to the size wanted, so only a pixel that lies across two dots is a blend.
 */
export class Surface {
  readonly #renderer: Renderer;
  readonly #dots: ImageData;
  readonly #source: CanvasSource;
  readonly #enlarged = RenderTexture.create({ width: 1, height: 1, scaleMode: 'linear', dynamic: true });
  readonly #sharp: Sprite;
  readonly #smooth = new Sprite(this.#enlarged);
  readonly #sharpStage: Container;
  readonly #smoothStage = new Container({ children: [this.#smooth] });

  static async create(canvas: HTMLCanvasElement, dots: Size): Promise<Surface> {
    const renderer = await autoDetectRenderer({
      canvas,
      preference: ['webgl', 'canvas'],
      // The 2D canvas is much cheaper than WebGL done in software.
      failIfMajorPerformanceCaveat: true,
      skipExtensionImports: true,
    });
    const surface = new Surface(renderer, dots);
    canvas.addEventListener('webglcontextrestored', () => surface.#render());
    return surface;
  }

  private constructor(renderer: Renderer, { width, height }: Size) {
    this.#renderer = renderer;
    this.#dots = new ImageData(width, height);
    this.#source = new CanvasSource({ width, height, scaleMode: 'nearest' });
    this.#sharp = new Sprite(new Texture({ source: this.#source }));
    this.#sharpStage = new Container({ children: [this.#sharp] });
  }

  /** `size` is in device pixels. */
  resize(size: Size): void {
    const across = Math.ceil(size.width / this.#dots.width);
    const down = Math.ceil(size.height / this.#dots.height);
    this.#sharp.scale.set(across, down);
    this.#enlarged.resize(this.#dots.width * across, this.#dots.height * down);
    this.#smooth.setSize(size.width, size.height);
    this.#renderer.resize(size.width, size.height);
    this.#render();
  }

  show(rgba: Uint8Array): void {
    this.#dots.data.set(rgba);
    this.#source.context2D.putImageData(this.#dots, 0, 0);
    this.#source.update();
    this.#render();
  }

  destroy(): void {
    this.#renderer.destroy();
  }

  #render(): void {
    this.#renderer.render({ container: this.#sharpStage, target: this.#enlarged, clear: true });
    this.#renderer.render(this.#smoothStage);
  }
}
