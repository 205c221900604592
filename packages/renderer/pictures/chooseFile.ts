/** Beyond two pixels to one, a picture looks no sharper and weighs twice as much. */
const MAX_DENSITY = 2;
/** A file may be stretched this far before the next size is taken. */
const ENOUGH = 0.85;

export interface Box {
  width: number;
  height: number;
  /** The picture is shown whole inside the box, rather than filling it. */
  contains: boolean;
  /** It fills the box around its focal point, as the cropped files do. */
  takesCrops: boolean;
}

/** A file is named `720x540.webp`, or `720x405-30.webp` where it is a crop. */
export const sizeOf = (file: string): [number, number] => file.split(/\D/).map(Number) as [number, number];

export function isSharpIn(box: Box, file: string, density: number, enough = ENOUGH): boolean {
  const [width, height] = sizeOf(file);
  const scale = Math[box.contains ? 'max' : 'min'](width / box.width, height / box.height);
  return scale >= Math.min(density, MAX_DENSITY) * enough;
}

/** The smallest file that holds all that the box shows, sharply. `files` go from small to large. */
export function chooseFile(files: string[], wholeRatio: number, box: Box, density: number): string | undefined {
  const holdsAllShown = (file: string): boolean => {
    const [width, height] = sizeOf(file);
    const ratio = width / height;
    const liesBetween = (ratio - wholeRatio) * (box.width / box.height - ratio) >= 0;
    return !file.includes('-') || (box.takesCrops && liesBetween);
  };
  const fitting = files.filter(holdsAllShown);
  return fitting.find((file) => isSharpIn(box, file, density)) ?? fitting.pop();
}
