/** The types that families of instructions take. */
export const INTEGERS = /^[us](16|32|64)$/;
export const WIDE_INTEGERS = /^[us](32|64)$/;
export const WORD_INTEGERS = /^[us]32$/;
export const ANY_INTEGERS = /^[bus](16|32|64)$/;
export const WIDE_BITS = /^b(32|64)$/;
export const WORD_BITS = /^b32$/;
export const FLOATS = /^f(32|64)$/;
export const HALVES = /^b?f16(x2)?$/;
export const NUMBERS = /^([bus](16|32|64)|f32|f64)$/;
/** Anything but a predicate. */
export const DATA = /\d/;
