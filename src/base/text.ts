/**
 * Names, arguments and environments are bytes to a program and strings to the kernel. UTF-8 decodes as usual; any
 * other byte becomes a lone surrogate from U+DC80 to U+DCFF, and encodes back to itself.
 */

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const SHORT = 48;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

export function decode(bytes: Uint8Array): string {
  if (bytes.length <= SHORT) {
    // A call to TextDecoder costs more than a short ASCII name does.
    let text = '';
    for (const byte of bytes) {
      if (byte >= 0x80) return decodeUtf8(bytes);
      text += String.fromCharCode(byte);
    }
    return text;
  }
  return decodeUtf8(bytes);
}

function decodeUtf8(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(SEQUENCE, (sequence: string, at: number) =>
      sequence.length === 1
        ? String.fromCharCode(ESCAPE_BASE + sequence.charCodeAt(0))
        : decoder.decode(bytes.subarray(at, at + sequence.length)),
    );
}

export function encode(text: string): Uint8Array<ArrayBuffer> {
  if (text.length <= SHORT && isAscii(text)) {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }
  if (!ESCAPED_BYTE.test(text)) return encoder.encode(text);
  const pieces = text.split(ESCAPED_BYTE);
  return concatenate(
    pieces.map((piece, i) => (i % 2 ? Uint8Array.of(piece.charCodeAt(0) - ESCAPE_BASE) : encoder.encode(piece))),
  );
}

export function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 0x80) return false;
  return true;
}

export function byteLength(text: string): number {
  return isAscii(text) ? text.length : encode(text).length;
}

export function toBytes(data: Uint8Array | string): Uint8Array {
  return typeof data === 'string' ? encode(data) : data;
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
