const signatures = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/webp': /^52494646.{8}57454250/
};

/** The type that a file's first bytes show. The one it came with is only a claim. */
export function pictureType(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 12), (byte) =>
    byte.toString(16).padStart(2, '0')
  ).join('');
  return Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
}
