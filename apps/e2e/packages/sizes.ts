import { measureSizes, SIZE_CEILINGS } from '../../../scripts/sizes.ts';

export async function checkSizes() {
  const sizes = await measureSizes();
  for (const name of ['core', 'console'] as const) {
    console.log(`${name}: ${sizes[name]} bytes, of at most ${SIZE_CEILINGS[name]}`);
    if (sizes[name] > SIZE_CEILINGS[name])
      throw new Error(`The ${name} bundle has grown past its ceiling.`);
  }
}
