/** Hands the user a text file. */
export function download(name: string, text: string) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = name.split('/').at(-1)!;
  link.click();
  URL.revokeObjectURL(link.href);
}
