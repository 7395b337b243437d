/**
 * Plain data as the parts of a file: a length, so many bytes in V8's format, and then the contents of
 * the typed arrays. Those are the encoded outputs, which are most of it and are never copied.
 */
import v8 from 'node:v8';

const LENGTH_BYTES = 4;

export function serialize(...values: unknown[]): Uint8Array[] {
  const serializer = new EntrySerializer();
  serializer.writeHeader();
  for (const value of values) serializer.writeValue(value);
  const data = serializer.releaseBuffer();
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(data.length);
  return [length, data, ...serializer.arrays];
}

/** Each call of the result reads the next value. */
export function deserialize(bytes: Buffer): <Value>() => Value {
  const end = LENGTH_BYTES + bytes.readUInt32LE();
  const deserializer = new EntryDeserializer(bytes.subarray(LENGTH_BYTES, end));
  deserializer.arrays = bytes.subarray(end);
  deserializer.readHeader();
  return () => deserializer.readValue();
}

/** Node hands it each typed array. */
class EntrySerializer extends v8.DefaultSerializer {
  readonly arrays: Uint8Array[] = [];

  _writeHostObject(array: Uint8Array | Uint32Array): void {
    this.writeUint32(array.BYTES_PER_ELEMENT);
    this.writeUint32(array.byteLength);
    this.arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }
}

class EntryDeserializer extends v8.DefaultDeserializer {
  /** What is left of them. */
  arrays: Uint8Array = new Uint8Array();

  _readHostObject(): Uint8Array | Uint32Array {
    const [width, length] = [this.readUint32(), this.readUint32()];
    const bytes = new Uint8Array(this.arrays.buffer, this.arrays.byteOffset, length);
    this.arrays = this.arrays.subarray(length);
    // A copy is aligned.
    return width === 1 ? bytes : new Uint32Array(bytes.slice().buffer);
  }
}
