import {isUtf8} from 'node:buffer';
import {INPUT} from '../diagnostics/catalogue/input.ts';
import {diagnose, DiagnosticError} from '../diagnostics/diagnostic.ts';
import {LIMITS} from '../text/limits.ts';
import {SourceText} from '../text/source.ts';

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Every mark has a high byte in front or a zero in its first two, as has Latin text in UTF-16. */
const isUnmarked = (bytes: Uint8Array): boolean =>
  bytes[0] > 0 && bytes[0] < 0xef && bytes[1] !== 0;

/** Whether `decodeText` gives the very text that has these bytes in UTF-8. */
export const isPlainText = (bytes: Uint8Array): boolean =>
  bytes.length <= LIMITS.fileSize && isUnmarked(bytes) && isUtf8(bytes);

/** Decodes UTF-8, or UTF-16 with a byte-order mark, and drops the mark. Anything else throws. */
export function decodeText(path: string, bytes: Uint8Array): SourceText {
  if (bytes.length > LIMITS.fileSize) {
    const start = new SourceText(path, '').locate({start: 0, end: 0});
    throw new DiagnosticError(
      diagnose(INPUT.tooLarge, start, {file: path, limit: LIMITS.fileSize}),
    );
  }
  const buffer = asBuffer(bytes);
  const mark = isUnmarked(bytes) ? '' : buffer.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') throw undecodable(path, '', 'UTF-32');
  if (mark.startsWith('fffe') || mark.startsWith('feff')) {
    if (buffer.length % 2) throw undecodable(path, '', 'UTF-16 that was cut short');
    const units = mark.startsWith('fffe') ? buffer : Buffer.from(buffer).swap16();
    return new SourceText(path, units.toString('utf16le', 2));
  }
  if (buffer.length >= 4 && /^(00..00..|..00..00)$/.test(mark)) {
    throw undecodable(path, '', 'UTF-16 without a byte-order mark');
  }
  const text = buffer.toString('utf8', mark.startsWith('efbbbf') ? 3 : 0);
  if (!isUtf8(buffer)) throw undecodable(path, text, 'a legacy code page such as Windows-1252');
  return new SourceText(path, text);
}

function undecodable(path: string, lossy: string, encoding: string): DiagnosticError {
  const start = Math.max(0, lossy.indexOf('\ufffd'));
  const location = new SourceText(path, lossy).locate({
    start,
    end: Math.min(start + 1, lossy.length),
  });
  return new DiagnosticError(diagnose(INPUT.undecodable, location, {file: path, encoding}));
}
