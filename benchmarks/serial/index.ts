import { defineBenchmark, uploadAll } from '../shared/benchmark';
import cuda from './serial.cu?raw';
import ptx from './serial.ptx?raw';

const SECTOR_BYTES = 512;
const POLYNOMIAL = 0xedb88320;

export const serial = defineBenchmark({
  id: 'serial',
  name: 'Serial checksum',
  description:
    'One thread computes CRC-32 checksums. There are no other warps to switch to, but each step has eight independent chains of instructions.',
  manner: 'the slicing-by-8 CRC of Kounavis and Berry',
  cuda,
  ptx,
  size: { summary: 'Sectors of 512 bytes', tiny: 4, small: 256, large: 2688, min: 1, max: 1 << 16 },
  block: { default: 1, max: 1 },
  prepare({ size: sectors, random }) {
    const data = new Uint8Array(random.words((sectors * SECTOR_BYTES) / 4).buffer);
    const tables = new Uint32Array(8 * 256).map((_, i) => shifted(i % 256, 8 * (1 + (i >> 8))));
    return {
      run(gpu) {
        const inputs = uploadAll(gpu, { data, tables });
        const checksums = gpu.allocate('checksums', 'u32', sectors);
        const args = [...inputs, checksums, sectors];
        gpu.launch({ kernel: 'checkSectors', grid: [1], block: [1], args });
        return { checksums: checksums.read() };
      },
      reference: () => ({
        checksums: new Uint32Array(sectors).map((_, i) => {
          const sector = data.subarray(i * SECTOR_BYTES, (i + 1) * SECTOR_BYTES);
          return ~sector.reduce((crc, byte) => shifted(crc ^ byte, 8), ~0);
        }),
      }),
    };
  },
});

/** Long division, a bit at a time. */
function shifted(remainder: number, bits: number): number {
  for (let bit = 0; bit < bits; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  return remainder;
}
