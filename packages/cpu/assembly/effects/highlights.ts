import { PIXEL, withAlphaOf } from '../lanes';

/** Brightens the colours that are near white, in place. See HighlightsStep. */
export function brightenRow(row: usize, count: usize, gain: f32, threshold: f32): void {
  for (const end = row + PIXEL * count; row < end; row += PIXEL) {
    const weighted: f32 = 0.2126 * load<f32>(row) + 0.7152 * load<f32>(row, 4) + 0.0722 * load<f32>(row, 8);
    const luminance = weighted / max<f32>(load<f32>(row, 12), 1e-20);
    const rise = min<f32>(max<f32>((luminance - threshold) / (1 - threshold), 0), 1);
    const pixel = v128.load(row);
    v128.store(
      row,
      withAlphaOf(f32x4.mul(pixel, f32x4.splat(1 + gain * rise * rise * (3 - 2 * rise))), pixel),
    );
  }
}
