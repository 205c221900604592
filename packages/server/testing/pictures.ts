import sharp from 'sharp';

export const PLACE = 'Secret Street';

/** A photo whose left half is red and right half blue, with a place in its EXIF. `orientation` is EXIF's. */
export async function photo(width = 400, height = 200, orientation = 1): Promise<Buffer> {
  const half = { create: { width: width / 2, height, channels: 3, background: '#0000ff' } } as const;
  return sharp({ create: { width, height, channels: 3, background: '#ff0000' } })
    .composite([{ input: half, left: width / 2, top: 0 }])
    .withMetadata({ orientation })
    .withExifMerge({ IFD0: { ImageDescription: PLACE }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } })
    .jpeg()
    .toBuffer();
}

/** The channels of one pixel, as stored: no profile is applied. */
export async function pixelOf(picture: Buffer, left: number, top: number): Promise<number[]> {
  const pixel = sharp(picture, { ignoreIcc: true }).extract({ left, top, width: 1, height: 1 });
  return [...(await pixel.raw().toBuffer())];
}
