/** Message ids. Translation files are keyed by them, so every bit is fixed by existing data. */

/** The text that is hashed. Only the SHA-1 id takes in the `switchValue` of ICU messages. */
export type DigestInput = string | {readonly switchValue: string} | readonly DigestInput[];

/** The id of XLIFF 1.2 files. */
export function sha1Id(outline: DigestInput, meaning: string): string {
  // Loading the module takes longer than parsing most templates.
  const {createHash} = process.getBuiltinModule('node:crypto');
  return createHash('sha1')
    .update(`${flatten(outline, true)}[${meaning}]`)
    .digest('hex');
}

/** The id of XLIFF 2 and XMB files, and of Closure. */
export function decimalId(outline: DigestInput, meaning: string): string {
  let id = fingerprint(flatten(outline, false));
  if (meaning) id = ((id << 1n) | (id >> 63n)) + fingerprint(meaning);
  return BigInt.asUintN(63, id).toString();
}

function flatten(outline: DigestInput, withSwitchValues: boolean): string {
  if (typeof outline === 'string') return outline;
  if ('switchValue' in outline) return withSwitchValues ? `${outline.switchValue}, ` : '';
  let text = '';
  for (const piece of outline) text += flatten(piece, withSwitchValues);
  return text;
}

/** Two hashes with different seeds. The values 0 and 1 are reserved. */
function fingerprint(text: string): bigint {
  const bytes = Buffer.from(text);
  const value = (BigInt(lookup2(bytes, 0)) << 32n) | BigInt(lookup2(bytes, 102072));
  return value > 1n ? value : value ^ 0x130f9bef94a0a928n;
}

/** A positive number shifts right, and a negative one left. */
const SHIFTS = [13, -8, 13, 12, -16, 5, 3, -10, 15];

/** Bob Jenkins's hash of 1996, over blocks of twelve bytes. */
function lookup2(bytes: Buffer, seed: number): number {
  const padded = Buffer.alloc(bytes.length - (bytes.length % 12) + 12);
  bytes.copy(padded);
  const state = Uint32Array.of(0x9e3779b9, 0x9e3779b9, seed);
  for (let at = 0; at < padded.length; at += 12) {
    const third = padded.readUInt32LE(at + 8);
    state[0] += padded.readUInt32LE(at);
    state[1] += padded.readUInt32LE(at + 4);
    state[2] += at + 12 < padded.length ? third : (third << 8) + bytes.length;
    SHIFTS.forEach((shift, step) => {
      const last = state[(step + 2) % 3];
      const shifted = shift > 0 ? last >>> shift : last << -shift;
      state[step % 3] = (state[step % 3] - state[(step + 1) % 3] - last) ^ shifted;
    });
  }
  return state[2];
}
