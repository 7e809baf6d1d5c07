import { exportSPKI, generateKeyPair, SignJWT } from 'jose';

/** The studio's side: it keeps the private key, and signs tokens that expire. */
export async function createIssuer() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  return {
    publicKey: await exportSPKI(publicKey),
    sign: (access: string, expires = '1h', audience = 'playground') =>
      new SignJWT({ access })
        .setProtectedHeader({ alg: 'ES256' })
        .setAudience(audience)
        .setExpirationTime(expires)
        .sign(privateKey),
  };
}
