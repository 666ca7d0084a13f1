import { randomBytes, scrypt } from 'node:crypto';

const cost = { N: 2 ** 15, r: 8, p: 3 };

/** The cost and the salt are stored with the hash, so that the cost can rise later. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const hash = await new Promise<Buffer>((resolve, reject) => {
    scrypt(password.normalize(), salt, 32, { ...cost, maxmem: 2 ** 26 }, (error, key) =>
      error ? reject(error) : resolve(key)
    );
  });
  return [
    'scrypt',
    cost.N,
    cost.r,
    cost.p,
    salt.toString('base64'),
    hash.toString('base64')
  ].join('$');
}
