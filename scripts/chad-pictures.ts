/** Paints the pictures on chad's default SD card, and writes them as BMP files. */

const WIDTH = 240;
const HEIGHT = 320;

/** Red, green and blue from 0 to 255, or a point in space. */
type Triple = [number, number, number];

const each = (part: (i: number) => number): Triple => [part(0), part(1), part(2)];
const clamp = (value: number): number => Math.max(0, Math.min(1, value));
const mix = (from: Triple, to: Triple, share: number): Triple =>
  each((i) => from[i] + (to[i] - from[i]) * clamp(share));
const along = (from: Triple, way: Triple, distance: number): Triple =>
  each((i) => from[i] + way[i] * distance);
const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (way: Triple): Triple => each((i) => way[i] / Math.sqrt(dot(way, way)));

function gradient(stops: Triple[], share: number): Triple {
  const place = clamp(share) * (stops.length - 1);
  const index = Math.min(Math.floor(place), stops.length - 2);
  return mix(stops[index], stops[index + 1], place - index);
}

/** A bottom-up BMP. `pixel` gives the bytes of one dot: an index if there is a palette, or else blue, green and red. */
function bmp(pixel: (x: number, y: number) => number[], palette: Triple[] = []): Uint8Array {
  const [fileHeader, infoHeader] = [14, 40];
  const pixelBytes = palette.length > 0 ? 1 : 3;
  const start = fileHeader + infoHeader + 4 * palette.length;
  const file = new Uint8Array(start + WIDTH * HEIGHT * pixelBytes);
  const view = new DataView(file.buffer);
  const planesAndBits = 1 | ((8 * pixelBytes) << 16);
  file.set(new TextEncoder().encode('BM'));
  [file.length, 0, start, infoHeader, WIDTH, HEIGHT, planesAndBits].forEach((field, i) =>
    view.setUint32(2 + 4 * i, field, true),
  );
  palette.forEach((colour, i) => file.set(colour.toReversed(), fileHeader + infoHeader + 4 * i));
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++)
      file.set(pixel(x, y), start + ((HEIGHT - 1 - y) * WIDTH + x) * pixelBytes);
  }
  return file;
}

/** Takes two samples in each dot, to smooth the edges. */
function trueColour(scene: (x: number, y: number) => Triple): Uint8Array {
  return bmp((x, y) => mix(scene(x + 0.25, y + 0.25), scene(x + 0.75, y + 0.75), 0.5).reverse());
}

// prettier-ignore
const DUSK: Triple[] = [[16, 16, 64], [88, 40, 120], [224, 88, 104], [255, 176, 88], [255, 224, 150]];
const SHORE = 216;

function sunset(x: number, y: number): Triple {
  if (y > SHORE) {
    const depth = y - SHORE;
    const ripple = Math.sin(42 * Math.log(depth + 12) + Math.sin(x / 17)) * (1 + depth / 14);
    return mix(sunset(x + ripple, SHORE - depth * 1.3), [8, 16, 48], 0.25 + depth / 260);
  }
  for (let ridge = 0; ridge < 3; ridge++) {
    const waves = [1, 2.3, 5.1, 11.7].map(
      (pitch) => Math.sin((x * pitch) / 47 + 2.1 * ridge + pitch) / pitch,
    );
    const top = SHORE - 12 - 17 * ridge - (7 + 4 * ridge) * waves.reduce((sum, wave) => sum + wave);
    if (y > top) return mix([24, 12, 48], [168, 72, 112], ridge / 2.4);
  }
  const fromSun = Math.hypot(x - 150, y - 138);
  return mix(
    gradient(DUSK, y / 190),
    [255, 248, 208],
    fromSun < 26 ? 1 : 0.6 * Math.exp((26 - fromSun) / 22),
  );
}

const BALLS: { centre: Triple; radius: number; colour: Triple }[] = [
  { centre: [0.35, 1.2, 6.4], radius: 1.2, colour: [40, 96, 224] },
  { centre: [-0.85, 0.6, 4.5], radius: 0.6, colour: [232, 48, 48] },
  { centre: [0.65, 0.4, 3.9], radius: 0.4, colour: [255, 184, 32] },
];
const LIGHT = unit([-1, 1.6, -0.9]);
const HAZE: Triple = [216, 232, 248];

function nearestBall(from: Triple, way: Triple): ((typeof BALLS)[number] & { distance: number }) | undefined {
  let nearest;
  for (const ball of BALLS) {
    const offset = along(ball.centre, from, -1);
    const middle = dot(offset, way);
    const distance = middle - Math.sqrt(middle ** 2 - dot(offset, offset) + ball.radius ** 2);
    if (distance > 1e-6 && distance < (nearest?.distance ?? Infinity)) nearest = { ...ball, distance };
  }
  return nearest;
}

function trace(from: Triple, way: Triple, bounces: number): Triple {
  const ball = nearestBall(from, way);
  if (ball) {
    const point = along(from, way, ball.distance);
    const normal = unit(along(point, ball.centre, -1));
    const bounce = along(way, normal, -2 * dot(way, normal));
    const lit = mix([0, 0, 0], ball.colour, 0.3 + 0.7 * clamp(dot(normal, LIGHT)));
    const mirrored = bounces > 0 ? mix(lit, trace(point, bounce, bounces - 1), 0.3) : lit;
    return mix(mirrored, [255, 255, 255], clamp(dot(bounce, LIGHT)) ** 40);
  }
  if (way[1] >= 0) return mix(HAZE, [48, 112, 216], way[1] * 2.5);
  const distance = -from[1] / way[1];
  const point = along(from, way, distance);
  const tile: Triple = (Math.floor(point[0]) + Math.floor(point[2])) & 1 ? [240, 236, 224] : [56, 64, 80];
  return mix(mix(tile, [0, 0, 16], nearestBall(point, LIGHT) ? 0.55 : 0), HAZE, (distance - 5) / 26);
}

const marbles = (x: number, y: number): Triple => trace([0, 1.6, 0], unit([x - WIDTH / 2, 130 - y, 330]), 2);

// prettier-ignore
const EMBERS: Triple[] = [[4, 4, 24], [16, 72, 120], [32, 184, 176], [248, 240, 176], [248, 120, 48], [255, 255, 255]];

function julia(x: number, y: number): number[] {
  let [re, im, turns] = [(y - HEIGHT / 2) / 102, (x - WIDTH / 2) / 102, 0];
  for (; turns < 255 && re * re + im * im < 16; turns++)
    [re, im] = [re * re - im * im - 0.79, 2 * re * im + 0.15];
  return [turns];
}

/** The files by name. */
export function paintPictures(): Record<string, Uint8Array> {
  const palette = Array.from({ length: 256 }, (_, i) => gradient(EMBERS, (i / 255) ** 0.7));
  return {
    'Julia.bmp': bmp(julia, palette),
    'Sunset.bmp': trueColour(sunset),
    'Marbles.bmp': trueColour(marbles),
  };
}
