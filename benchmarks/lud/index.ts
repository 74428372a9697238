import { defineBenchmark, SQUARE_TILES, wholeTiles } from '../shared/benchmark';
import { fma } from '../shared/float';
import cuda from './lud.cu?raw';
import ptx from './lud.ptx?raw';

export const lud = defineBenchmark({
  id: 'lud',
  name: 'LU decomposition',
  description:
    'Factors a dense matrix tile by tile. In the perimeter kernel, each half of a warp takes its own arm, and both arms load and do the same arithmetic.',
  manner: "Rodinia's lud",
  cuda,
  ptx,
  size: {
    summary: "The matrix's side, in whole tiles",
    tiny: 48,
    small: 256,
    large: 640,
    min: 8,
    max: 2048,
  },
  block: SQUARE_TILES,
  prepare({ size: side, block, random }) {
    const tile = Math.sqrt(block);
    const tiles = wholeTiles('lud', side, tile);
    const matrix = random.floats(side * side, -1, 1);
    // A dominant diagonal makes pivoting needless.
    for (let i = 0; i < side; i++) matrix[i * side + i] += side;
    return {
      run(gpu) {
        const factors = gpu.upload('factors', matrix);
        for (let done = 0; done < tiles; done++) {
          const args = [factors, side, done * tile];
          const left = tiles - done - 1;
          gpu.launch({ kernel: `diagonal${tile}`, grid: [1], block: [tile], args });
          if (!left) break;
          gpu.launch({ kernel: `perimeter${tile}`, grid: [left], block: [2 * tile], args });
          gpu.launch({ kernel: `interior${tile}`, grid: [left, left], block: [tile, tile], args });
        }
        return { factors: factors.read() };
      },
      reference: () => ({ factors: eliminate(matrix.slice(), side) }),
    };
  },
});

/** Plain Gaussian elimination. Each element gets its updates in the same order as with tiles. */
function eliminate(a: Float32Array, side: number): Float32Array {
  for (let pivot = 0; pivot < side; pivot++) {
    for (let row = (pivot + 1) * side; row < a.length; row += side) {
      a[row + pivot] /= a[pivot * side + pivot];
      for (let x = pivot + 1; x < side; x++)
        a[row + x] = fma(-a[row + pivot], a[pivot * side + x], a[row + x]);
    }
  }
  return a;
}
