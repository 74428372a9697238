import { expect, test } from 'vitest';
import { formatText } from '../../../engine/execute/runtime/printf';
import { double } from './exact-float';

/** Numbers are doubles, and bigints are integers. */
function format(text, ...values) {
  return formatText(text, {
    next() {
      const value = values.shift();
      return typeof value === 'number' ? double(value) : value;
    },
    text: (_, mostBytes) => 'words'.slice(0, mostBytes),
  });
}

test.each([
  [
    '%d|%5d|%-5d|%05d|%+i|%.3d|%.0d',
    [-1n, 42n, 42n, -42n, 7n, 7n, 0n],
    '-1|   42|42   |-0042|+7|007|',
  ],
  [
    '%u|%x|%#X|%#o|%hhd|%lld|%lu',
    [-1n, 255n, 255n, 8n, 200n, -1n, -1n],
    '4294967295|ff|0XFF|010|-56|-1|18446744073709551615',
  ],
  ['%s|%.2s|%*d|%c|%p|100%%', [1n, 1n, 3n, 1n, 65n, 256n], 'words|wo|  1|A|0x100|100%'],
  [
    '%f|%.0f|%.0f|%.1f|%08.2f|%f',
    [1.5, 0.5, 2.5, 0.25, -3.14159, 1e22],
    '1.500000|0|2|0.2|-0003.14|10000000000000000000000.000000',
  ],
  ['%e|%.2E|%.0e|%e', [0, 12345.678, 9.5, 5e-324], '0.000000e+00|1.23E+04|1e+01|4.940656e-324'],
  [
    '%g|%g|%g|%g|%g|%#g|%.3g',
    [0, 100000, 999999.5, 0.0001, 0.00001234, 1, 1234],
    '0|100000|1e+06|0.0001|1.234e-05|1.00000|1.23e+03',
  ],
  [
    '%a|%a|%.1a|%f|%5F|%f',
    [0, 1.5, 0.1, -Infinity, NaN, -0],
    '0x0p+0|0x1.8p+0|0x1.ap-4|-inf|  NAN|-0.000000',
  ],
])('%s', (text, values, expected) => {
  expect(format(text, ...values)).toBe(expected);
});
