/** The page's canvases other than the console's own, the largest first. */
export function gameCanvases(): HTMLCanvasElement[] {
  const areaOf = (canvas: HTMLElement) => canvas.offsetWidth * canvas.offsetHeight;
  return [...document.querySelectorAll('canvas')]
    .filter((canvas) => !canvas.closest('.tilde'))
    .sort((a, b) => areaOf(b) - areaOf(a));
}
