import type { Screenshots } from './verification.js';

/** How unlike two colours must be, from 0 to 1. Smoothed edges are left out. */
const THRESHOLD = 0.1;

export interface PixelDifference {
  count: number;
  screenshots(step: string): Screenshots;
}

/** Pictures of different sizes are compared from their top left corners. */
export async function comparePixels(
  before: Uint8Array,
  after: Uint8Array,
): Promise<PixelDifference> {
  const [{ PNG }, { default: pixelmatch }] = await Promise.all([
    import('pngjs'),
    import('pixelmatch'),
  ]);
  const files = [before, after].map((bytes) => Buffer.from(bytes));
  const images = files.map((file) => PNG.sync.read(file));
  const size = {
    width: Math.max(...images.map(({ width }) => width)),
    height: Math.max(...images.map(({ height }) => height)),
  };
  const [one, other] = images.map((image) => {
    const padded = new PNG(size);
    PNG.bitblt(image, padded, 0, 0, image.width, image.height, 0, 0);
    return padded.data;
  });
  const marked = new PNG(size);
  const options = { threshold: THRESHOLD };
  return {
    count: pixelmatch(one!, other!, marked.data, size.width, size.height, options),
    screenshots: (step) => ({
      step,
      before: files[0]!.toString('base64'),
      after: files[1]!.toString('base64'),
      marked: PNG.sync.write(marked).toString('base64'),
    }),
  };
}
