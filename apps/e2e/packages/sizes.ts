import { SIZES } from '../../../scripts/sizes.ts';

export async function checkSizes() {
  const tooLarge: string[] = [];
  for (const [name, size] of Object.entries(SIZES)) {
    if (!('ceiling' in size)) continue;
    const bytes = await size.measure();
    console.log(`${name}: ${bytes} bytes, of at most ${size.ceiling}`);
    if (bytes > size.ceiling) tooLarge.push(name);
  }
  if (tooLarge.length)
    throw new Error(`These have grown past their ceilings: ${tooLarge.join(', ')}.`);
}
