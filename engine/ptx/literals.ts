import type { Literal } from './module';
import { F32, F64, type ScalarType } from './types';

const scratch = new DataView(new ArrayBuffer(8));

export function floatLiteral(value: number, width: 32 | 64 = 64): Literal & { kind: 'float' } {
  if (Number.isNaN(value)) {
    return { kind: 'float', width, bits: width === 32 ? 0x7fffffffn : 0xfff8000000000000n };
  }
  if (width === 32) scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  const bits = width === 32 ? BigInt(scratch.getUint32(0)) : scratch.getBigUint64(0);
  return { kind: 'float', width, bits };
}

export function numberOf(literal: Literal): number {
  if (literal.kind === 'integer') return Number(literal.value);
  scratch.setBigUint64(0, literal.bits);
  return literal.width === 32 ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

/** The bits of a literal that is used as `type`, or undefined if it cannot be. */
export function bitsOf(literal: Literal, type: ScalarType): bigint | undefined {
  if (literal.kind === 'float' && literal.width === type.bits) return literal.bits;
  if (type === F32 || type === F64) {
    return floatLiteral(numberOf(literal), type === F32 ? 32 : 64).bits;
  }
  if (literal.kind === 'integer') return BigInt.asUintN(type.bits, literal.value);
  const untypedWord = type.kind === 'bits' && type.bits === 32;
  return untypedWord ? floatLiteral(numberOf(literal), 32).bits : undefined;
}
