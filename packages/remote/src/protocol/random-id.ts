/** Unguessable. `crypto.randomUUID` is missing on plain HTTP, where a phone under test often is. */
export const randomId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');
