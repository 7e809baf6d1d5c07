/** A picture as data that can cross a link. */
export interface FittedPicture {
  mimeType: string;
  width: number;
  height: number;
  /** In base64. */
  data: string;
}

/** Within the 1 MB that a result has for what was emitted. */
const MAX_LENGTH = 1_000_000;
/** A language model's eyes gain nothing from more. */
const MAX_SIDE = 1568;
const JPEG_QUALITY = 0.85;
const SHRINK = 0.75;

function encode(bitmap: ImageBitmap, scale: number, mimeType: string): FittedPicture {
  const width = Math.max(1, Math.round(bitmap.width * scale));
  const height = Math.max(1, Math.round(bitmap.height * scale));
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0, width, height);
  const url = canvas.toDataURL(mimeType, JPEG_QUALITY);
  return { mimeType, width, height, data: url.slice(url.indexOf(',') + 1) };
}

/** A PNG if that fits into a result, and else a JPEG, made smaller until it does. */
export async function fitPicture(png: Blob): Promise<FittedPicture> {
  const bitmap = await createImageBitmap(png);
  let scale = Math.min(1, MAX_SIDE / Math.max(bitmap.width, bitmap.height));
  let picture = encode(bitmap, scale, 'image/png');
  for (; picture.data.length > MAX_LENGTH; scale *= SHRINK)
    picture = encode(bitmap, scale, 'image/jpeg');
  bitmap.close();
  return picture;
}
