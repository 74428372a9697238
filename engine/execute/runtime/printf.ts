import { decode, FORMATS, quantise, type Real, roundedQuotient } from '../soft-float';

/** C's `printf` conversions, with floats rounded exactly. */

export interface PrintfArguments {
  /** The next argument's bits. */
  next(bytes: 4 | 8): bigint;
  text(address: bigint, mostBytes: number): string;
}

const CONVERSION = /%([-+ #0]*)(\d+|\*)?(?:\.(\d*|\*))?(hh|h|ll|l|z|j|t|L)?([diuoxXcspfFeEgGaA%])/g;
const WIDEST = 4096;

/** The magnitude times ten to the `power`, to the nearest integer. */
function scaled({ digits, exponent }: Real, power: number): bigint {
  const factor = (sign: number) =>
    (10n ** BigInt(Math.max(0, sign * power))) << BigInt(Math.max(0, sign * exponent));
  return roundedQuotient(digits * factor(1), factor(-1), 'rn', false);
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  const padded = digits.padStart(places + 1, '0');
  const whole = padded.length - places;
  return padded.slice(0, whole) + (places > 0 || keepsPoint ? '.' : '') + padded.slice(whole);
}

/** The power of ten of the first digit, once the value is rounded to `places` more. */
function leadingPower(x: Real, places: number): number {
  if (x.digits === 0n) return 0;
  const FINEST = 1074;
  const power = scaled(x, FINEST).toString().length - 1 - FINEST;
  return scaled(x, places - power).toString().length > places + 1 ? power + 1 : power;
}

const signedPower = (power: number, digits: number) =>
  (power < 0 ? '-' : '+') + String(Math.abs(power)).padStart(digits, '0');

function formatMagnitude(
  x: Real,
  style: string,
  precision: number | undefined,
  alternate: boolean,
) {
  if (style === 'a') {
    const places = precision ?? 13;
    const power = x.digits === 0n ? 0 : x.exponent + 52;
    const digits = quantise(x, power - 4 * places, 'rn').digits.toString(16);
    const text = withPoint(digits, places, alternate);
    return `${precision === undefined ? text.replace(/\.?0*$/, '') || '0' : text}p${signedPower(power, 1)}`;
  }
  let places = precision ?? 6;
  if (style === 'g') places = Math.max(places - 1, 0);
  const power = style === 'f' ? 0 : leadingPower(x, places);
  const fixed = style === 'f' || (style === 'g' && power >= -4 && power <= places);
  const digits = scaled(x, places - power).toString();
  let text = withPoint(digits, fixed ? places - power : places, alternate);
  if (style === 'g' && !alternate && text.includes('.')) text = text.replace(/\.?0*$/, '');
  return fixed ? text : `${text}e${signedPower(power, 2)}`;
}

export function formatText(format: string, args: PrintfArguments): string {
  const numberOf = (field: string) =>
    field === '*' ? Number(BigInt.asIntN(32, args.next(4))) : Number(field);

  return format.replace(CONVERSION, (...groups: (string | undefined)[]) => {
    const [, flags = '', widthField = '', precisionField, length = '', letter = ''] = groups;
    if (letter === '%') return '%';
    const width = numberOf(widthField);
    const asked = precisionField === undefined ? -1 : numberOf(precisionField);
    const precision = asked < 0 ? undefined : Math.min(asked, WIDEST);
    const style = letter.toLowerCase();
    const alternate = flags.includes('#');
    const signOf = (negative: boolean) =>
      negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
    const pad = (prefix: string, body: string, mayZeroFill: boolean) => {
      const room = Math.min(Math.abs(width), WIDEST);
      if (width < 0 || flags.includes('-')) return (prefix + body).padEnd(room);
      if (mayZeroFill && flags.includes('0'))
        return prefix + body.padStart(room - prefix.length, '0');
      return (prefix + body).padStart(room);
    };
    const cased = (text: string) => (letter === style ? text : text.toUpperCase());

    if (style === 'c') return pad('', String.fromCharCode(Number(args.next(4) & 0xffn)), false);
    if (style === 's') return pad('', args.text(args.next(8), precision ?? Infinity), false);
    if (style === 'p') return pad('0x', args.next(8).toString(16), false);
    if ('fega'.includes(style)) {
      const x = decode(args.next(8), FORMATS.f64);
      const sign = signOf(x.negative);
      if (x.kind !== 'finite') return cased(pad(sign, x.kind.slice(0, 3), false));
      const body = formatMagnitude(x, style, precision, alternate);
      return cased(pad(style === 'a' ? `${sign}0x` : sign, body, true));
    }

    const bits = length === '' ? 32 : length === 'h' ? 16 : length === 'hh' ? 8 : 64;
    const signed = style === 'd' || style === 'i';
    const value = (signed ? BigInt.asIntN : BigInt.asUintN)(bits, args.next(bits === 64 ? 8 : 4));
    const radix = style === 'x' ? 16 : style === 'o' ? 8 : 10;
    let digits = (value < 0n ? -value : value)
      .toString(radix)
      .replace(/^0$/, '')
      .padStart(precision ?? 1, '0');
    if (alternate && radix === 8 && !digits.startsWith('0')) digits = `0${digits}`;
    const prefix = signed ? signOf(value < 0n) : alternate && radix === 16 && value ? '0x' : '';
    return cased(pad(prefix, digits, precision === undefined));
  });
}
