/** The header in which a page sends its half of the pairing. The other half is a cookie. */
export const PROOF_HEADER = 'x-tilde-pairing';

const STORAGE_KEY = 'tilde-dev:pairing';

/** Empty in a browser that is not paired. */
export function storedProof(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    return '';
  }
}

export function storeProof(proof: string) {
  try {
    localStorage.setItem(STORAGE_KEY, proof);
  } catch {
    // Without storage, the pairing lasts as long as the page.
  }
}
