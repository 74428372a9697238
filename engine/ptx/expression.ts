import type { Lexer } from './lexer';
import { floatLiteral, numberOf } from './literals';
import type { Literal } from './module';

/** Constant expressions, with C's operators. An unsigned value is one that is not wrapped to s64. */
type Value = Literal & { readonly unsigned?: boolean };

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);
const SUM_LEVEL = 9;
/** Nearly every number is one, and it is exact as a double. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,14})$/;

const COMPARISONS: Record<string, (a: number | bigint, b: number | bigint) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

const INTEGER_OPERATORS: Record<string, (a: bigint, b: bigint) => bigint> = {
  '||': (a, b) => (a || b ? 1n : 0n),
  '&&': (a, b) => (a && b ? 1n : 0n),
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => BigInt.asUintN(64, a) % BigInt.asUintN(64, b),
};

const FLOAT_OPERATORS: Record<string, ((a: number, b: number) => number) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const wrap = (value: bigint, unsigned?: boolean) =>
  unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value);
const integer = (value: bigint | boolean, unsigned = false): Value => ({
  kind: 'integer',
  value: wrap(BigInt(value), unsigned),
  unsigned,
});

export function parseExpression(lexer: Lexer): Value {
  const condition = parseBinary(lexer, 1);
  if (!lexer.accept('?')) return condition;
  return lexer.nested(() => {
    const whenTrue = parseExpression(lexer);
    lexer.expect(':');
    const whenFalse = parseExpression(lexer);
    return numberOf(condition) ? whenTrue : whenFalse;
  });
}

export function parseInteger(lexer: Lexer, parse = parseExpression): bigint {
  const start = lexer.token;
  const result = parse(lexer);
  if (result.kind !== 'integer') throw lexer.error('expected an integer', start);
  return result.value;
}

/** The `+ 4` or `- 4` that may follow a name. */
export function parseOffset(lexer: Lexer): bigint {
  if (!lexer.at('+') && !lexer.at('-')) return 0n;
  return parseInteger(lexer, () => parseBinary(lexer, SUM_LEVEL));
}

/** A size or an index that stands alone. */
export function parseCount(lexer: Lexer, parse = parseNumber): number {
  const start = lexer.token;
  // Each `.loc` has several, and going through a BigInt slows a first compile.
  if (parse === parseNumber && PLAIN_NUMBER.test(start.text)) return Number(lexer.next().text);
  const value = parseInteger(lexer, parse);
  if (value < 0n || value > Number.MAX_SAFE_INTEGER) throw lexer.error('out of range', start);
  return Number(value);
}

function parseBinary(lexer: Lexer, lowestLevel: number): Value {
  let left = parseUnary(lexer);
  for (;;) {
    const level = PRECEDENCE.get(lexer.token.text) ?? 0;
    if (level < lowestLevel) return left;
    const operator = lexer.next();
    const result = apply(operator.text, left, parseBinary(lexer, level + 1));
    if (!result) throw lexer.error(`'${operator.text}' cannot take these values`, operator);
    left = result;
  }
}

function apply(operator: string, left: Value, right: Value): Value | undefined {
  if (left.kind === 'float' || right.kind === 'float') {
    const [a, b] = [numberOf(left), numberOf(right)];
    if (operator in COMPARISONS) return integer(COMPARISONS[operator](a, b));
    const result = FLOAT_OPERATORS[operator]?.(a, b);
    return result === undefined ? undefined : floatLiteral(result);
  }
  const unsigned = left.unsigned || (right.unsigned && PRECEDENCE.get(operator) !== SUM_LEVEL - 1);
  const [a, b] = [wrap(left.value, unsigned), wrap(right.value, unsigned)];
  if (operator in COMPARISONS) return integer(COMPARISONS[operator](a, b));
  if (b === 0n && (operator === '/' || operator === '%')) return undefined;
  return integer(INTEGER_OPERATORS[operator](a, b), unsigned);
}

function parseUnary(lexer: Lexer): Value {
  if (lexer.sees('number')) return parseNumber(lexer);
  if (lexer.accept('WARP_SZ')) return integer(32n);
  const operand = () => lexer.nested(() => parseUnary(lexer));
  if (lexer.accept('+')) return operand();
  if (lexer.accept('!')) return integer(numberOf(operand()) === 0);
  if (lexer.accept('~')) return integer(~parseInteger(lexer, operand), true);
  if (lexer.accept('-')) {
    const value = operand();
    if (value.kind === 'integer') return integer(-value.value, value.unsigned);
    return { ...value, bits: value.bits ^ (1n << BigInt(value.width - 1)) };
  }
  if (!lexer.accept('(')) throw lexer.expected('a value');
  if (lexer.at('.s64') || lexer.at('.u64')) {
    const unsigned = lexer.next().text === '.u64';
    lexer.expect(')');
    return integer(parseInteger(lexer, operand), unsigned);
  }
  const inner = lexer.nested(() => parseExpression(lexer));
  lexer.expect(')');
  return inner;
}

export function parseNumber(lexer: Lexer): Value {
  const token = lexer.take('number', 'a number');
  const { text } = token;
  if (PLAIN_NUMBER.test(text)) return { kind: 'integer', value: BigInt(text), unsigned: false };
  if (/^0(f[\da-f]{8}|d[\da-f]{16})$/i.test(text)) {
    return { kind: 'float', bits: BigInt(`0x${text.slice(2)}`), width: text.length > 10 ? 64 : 32 };
  }
  const digits = /^(0x[\da-f]{1,64}|0b[01]{1,64}|0[0-7]{0,64}|[1-9]\d{0,64})(U?)$/i.exec(text);
  if (digits) {
    const value = BigInt(digits[1].replace(/^0(?=\d)/, '0o'));
    if (value >> 64n) throw lexer.error('this number needs more than 64 bits', token);
    return integer(value, digits[2] !== '' || value >> 63n !== 0n);
  }
  if (/^[\d.]+(e[+-]?\d+)?$/i.test(text) && /[.e]/i.test(text)) return floatLiteral(Number(text));
  throw lexer.error('malformed number', token);
}
