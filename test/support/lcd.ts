import type { Bench } from '../../core/bench.ts';

/** The smallest box around the LCD's lit dots, as [left, top, width, height]. */
export function litBox({ lcd }: Bench) {
  const rgba = new Uint8Array(240 * 320 * 4);
  lcd.render(rgba);
  const lit = [...Array(240 * 320).keys()].filter(
    (dot) => rgba[dot * 4] | rgba[dot * 4 + 1] | rgba[dot * 4 + 2],
  );
  const span = (values: number[]) => {
    const least = values.reduce((one, other) => Math.min(one, other));
    return [least, values.reduce((one, other) => Math.max(one, other)) - least + 1];
  };
  const [left, width] = span(lit.map((dot) => dot % 240));
  const [top, height] = span(lit.map((dot) => Math.floor(dot / 240)));
  return [left, top, width, height];
}
