import type { Access } from '@tilde-console/core';
import { importSPKI, jwtVerify } from 'jose';

/** The access that a signed token grants. The game holds only the public key, so it cannot make one. */
export async function accessFor(token: string, publicKey: string): Promise<Access | null> {
  const key = await importSPKI(publicKey, 'ES256');
  const checks = { algorithms: ['ES256'], audience: 'playground', requiredClaims: ['exp'] };
  const verified = await jwtVerify(token, key, checks).catch(() => undefined);
  const access = verified?.payload.access;
  return access === 'support' || access === 'cheat' ? access : null;
}
