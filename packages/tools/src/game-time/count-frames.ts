/** Such as `1 frame` or `60 frames`. */
export const countFrames = (frames: number) => `${frames} frame${frames === 1 ? '' : 's'}`;
