// Plain values to and from the bytes that cross to WebAssembly. bindings/tape.hpp is the other end.

const ABSENT = 0;
const FALSE = 1;
const TRUE = 2;
const NUMBER = 3;
const TEXT = 4;
const NAME = 5;
const LIST = 6;
const RECORD = 7;
const END = 8;
const UNREADABLE = 9;

const MOST_DEPTH = 12;
export const MOST_BYTES = 16 * 2 ** 20;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export class TapeWriter {
  #bytes = new Uint8Array(4096);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;

  /** The bytes are valid until the next call. Throws a RangeError past the limits of size and depth. */
  write(value: unknown): Uint8Array {
    this.#at = 0;
    this.#value(value, 0);
    return this.#bytes.subarray(0, this.#at);
  }

  #room(size: number): void {
    const needed = this.#at + size;
    if (needed <= this.#bytes.length) return;
    if (needed > MOST_BYTES) throw new RangeError("too large");
    const larger = new Uint8Array(Math.min(MOST_BYTES, 2 * needed));
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }

  #count(count: number): void {
    this.#view.setUint32(this.#at, count, true);
    this.#at += 4;
  }

  #text(text: string): void {
    this.#room(4 + 3 * text.length);
    const start = this.#at + 4;
    // For short ASCII, which is nearly all input, a loop is several times faster than TextEncoder.
    let size = 0;
    for (; size < text.length && text.charCodeAt(size) < 0x80; size++)
      this.#bytes[start + size] = text.charCodeAt(size);
    if (size < text.length) size = encoder.encodeInto(text, this.#bytes.subarray(start)).written;
    this.#count(size);
    this.#at += size;
  }

  #value(value: unknown, depth: number): void {
    if (depth > MOST_DEPTH) throw new RangeError("too deep");
    this.#room(9);
    const tag = tagOf(value);
    this.#bytes[this.#at++] = tag;
    if (typeof value === "number") {
      this.#view.setFloat64(this.#at, value, true);
      this.#at += 8;
    } else if (typeof value === "string") {
      this.#text(value);
    } else if (Array.isArray(value)) {
      const { length } = value;
      this.#count(length);
      for (let i = 0; i < length; i++) this.#value(value[i], depth + 1);
    } else if (tag === RECORD) {
      const record = value as Record<string, unknown>;
      const keys = Object.keys(record);
      this.#count(keys.length);
      for (const key of keys) {
        this.#text(key);
        this.#value(record[key], depth + 1);
      }
    }
  }
}

function tagOf(value: unknown): number {
  if (value === undefined || value === null) return ABSENT;
  if (typeof value === "string") return TEXT;
  if (typeof value === "number") return NUMBER;
  if (typeof value === "boolean") return value ? TRUE : FALSE;
  if (Array.isArray(value)) return LIST;
  // A Map, a Date or a typed array would otherwise pass as a record with the wrong fields, or with none.
  return Object.prototype.toString.call(value) === "[object Object]" ? RECORD : UNREADABLE;
}

export class TapeReader {
  readonly #names = new Map<number, string>();
  #bytes: Uint8Array = new Uint8Array(0);
  #view: DataView = new DataView(this.#bytes.buffer);
  #at = 0;

  read(memory: Uint8Array, address: number): unknown {
    if (memory !== this.#bytes) {
      this.#bytes = memory;
      this.#view = new DataView(memory.buffer);
    }
    this.#at = address;
    return this.#value();
  }

  #count(): number {
    this.#at += 4;
    return this.#view.getUint32(this.#at - 4, true);
  }

  #decode(start: number, size: number): string {
    return decoder.decode(this.#bytes.subarray(start, start + size));
  }

  #name(): string {
    const size = this.#count();
    const address = this.#count();
    let name = this.#names.get(address);
    if (name?.length !== size) {
      name = this.#decode(address, size);
      this.#names.set(address, name);
    }
    return name;
  }

  #more(): boolean {
    if (this.#bytes[this.#at] !== END) return true;
    this.#at++;
    return false;
  }

  #value(): unknown {
    const tag = this.#bytes[this.#at++];
    switch (tag) {
      case NAME:
        return this.#name();
      case NUMBER:
        this.#at += 8;
        return this.#view.getFloat64(this.#at - 8, true);
      case TEXT: {
        const size = this.#count();
        this.#at += size;
        return this.#decode(this.#at - size, size);
      }
      case LIST: {
        const list: unknown[] = [];
        while (this.#more()) list.push(this.#value());
        return list;
      }
      case RECORD: {
        const record: Record<string, unknown> = {};
        while (this.#more()) record[this.#value() as string] = this.#value();
        return record;
      }
      default:
        return tag === TRUE;
    }
  }
}
