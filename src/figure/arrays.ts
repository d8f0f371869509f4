import { isAttributes } from './types.js';

const TYPED_ARRAYS = {
  i1: Int8Array,
  u1: Uint8Array,
  u1c: Uint8ClampedArray,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  u4: Uint32Array,
  f4: Float32Array,
  f8: Float64Array,
};
type Dtype = keyof typeof TYPED_ARRAYS;

const LONG_NAMES: Record<string, Dtype> = {
  int8: 'i1',
  uint8: 'u1',
  uint8c: 'u1c',
  int16: 'i2',
  uint16: 'u2',
  int32: 'i4',
  uint32: 'u4',
  float32: 'f4',
  float64: 'f8',
};

export type TypedArray = InstanceType<(typeof TYPED_ARRAYS)[Dtype]>;

/** One value for each point of a trace. */
export type Column = readonly unknown[] | TypedArray;

/** A base64 array, as plotly.py 6 writes them and plotly.js reads them since 2.28. */
interface EncodedArray {
  dtype: string;
  bdata: string;
  shape?: string | number | number[];
}

export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** A list or a typed array, as the rows of a grid and the levels of a multicategory array are. */
export function isColumn(value: unknown): value is Column {
  return Array.isArray(value) || isTypedArray(value);
}

/**
 * Whether a list holds numbers only. Walks over a whole figure ask this first: a loop that has seen
 * other lists makes V8 box every number of the next one, which this way of reading avoids.
 */
export function isNumbers(list: readonly unknown[]): boolean {
  for (let at = 0; at < list.length; at++) if (typeof list.at(at) !== 'number') return false;
  return true;
}

export function isEncodedArray(value: unknown): value is EncodedArray {
  return isAttributes(value) && typeof value.bdata === 'string' && typeof value.dtype === 'string';
}

/** The values of a list, a typed array or an encoded array; undefined for anything else. */
export function asColumn(value: unknown): Column | undefined {
  if (typeof value !== 'object') return undefined;
  if (isColumn(value)) return value;
  return isEncodedArray(value) ? decode(value) : undefined;
}

export function concatenate(parts: ArrayLike<number>[]): Float64Array {
  const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

function decode({ dtype, bdata, shape }: EncodedArray): Column {
  const short = Object.hasOwn(LONG_NAMES, dtype) ? LONG_NAMES[dtype]! : dtype;
  if (!Object.hasOwn(TYPED_ARRAYS, short)) {
    throw new Error(`plotly.js has no array of dtype ${JSON.stringify(dtype)}`);
  }
  const Typed = TYPED_ARRAYS[short as Dtype];
  const bytes = bytesOf(bdata);
  if (bytes.length % Typed.BYTES_PER_ELEMENT !== 0) {
    throw new Error(`bdata of ${bytes.length} bytes is not a whole number of ${dtype} values`);
  }
  return reshape(new Typed(bytes.buffer), `${shape ?? ''}`.split(',').map(Number));
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  let text: string;
  try {
    text = atob(base64);
  } catch {
    throw new Error('bdata is not valid base64');
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function reshape(flat: TypedArray, [rows = 0, ...inner]: number[]): Column {
  if (inner.length === 0) return flat;
  const width = inner.reduce((product, size) => product * size, 1);
  if (!(width > 0 && rows * width <= flat.length)) {
    throw new Error(`bdata holds ${flat.length} values, which do not fill its shape`);
  }
  return Array.from({ length: rows }, (_, row) =>
    reshape(flat.subarray(row * width, (row + 1) * width), inner),
  );
}
