import { defineBenchmark, uploadAll, wholeTiles } from '../shared/benchmark';
import cuda from './nw.cu?raw';
import ptx from './nw.ptx?raw';

const AMINO_ACIDS = 20;
const GAP = 6;

export const nw = defineBenchmark({
  id: 'nw',
  name: 'Needleman-Wunsch',
  description:
    'Aligns two proteins in a wavefront of tiles. Many short launches of small blocks, with a barrier after each partly filled antidiagonal.',
  manner: "Rodinia's nw",
  cuda,
  ptx,
  size: {
    summary: 'Residues in each protein, in whole tiles',
    tiny: 64,
    small: 576,
    large: 1856,
    min: 2,
    max: 8192,
  },
  block: { summary: "Threads in a block, which is a tile's side", default: 16, min: 2, max: 96 },
  prepare({ size: length, block, random }) {
    const tiles = wholeTiles('nw', length, block);
    const across = random.integers(length, AMINO_ACIDS);
    const down = across.map((same) => (random.chance(0.6) ? same : random.below(AMINO_ACIDS)));
    const similarity = new Int32Array(AMINO_ACIDS * AMINO_ACIDS);
    for (let a = 0; a < AMINO_ACIDS; a++) {
      for (let b = 0; b <= a; b++) {
        const score = random.below(7) + (a === b ? 4 : -4);
        similarity[a * AMINO_ACIDS + b] = similarity[b * AMINO_ACIDS + a] = score;
      }
    }
    const pitch = length + 1;
    const bordered = new Int32Array(pitch * pitch);
    for (let i = 1; i < pitch; i++) bordered[i] = bordered[i * pitch] = -GAP * i;

    return {
      image: { output: 'scores', width: pitch, height: pitch, numbers: true },
      run(gpu) {
        const inputs = uploadAll(gpu, { across, down, similarity });
        const scores = gpu.upload('scores', bordered);
        for (let diagonal = 0; diagonal < 2 * tiles - 1; diagonal++) {
          const firstTile = Math.max(0, diagonal - tiles + 1);
          gpu.launch({
            kernel: 'fillTiles',
            grid: [diagonal + 1 - 2 * firstTile],
            block: [block],
            args: [...inputs, scores, pitch, GAP, diagonal, firstTile],
            sharedBytes: 4 * (block + 1) * (block + 2),
          });
        }
        return { scores: scores.read() };
      },
      reference() {
        const scores = bordered.slice();
        down.forEach((a, y) =>
          across.forEach((b, x) => {
            const cell = (y + 1) * pitch + x + 1;
            const paired = scores[cell - pitch - 1] + similarity[a * AMINO_ACIDS + b];
            scores[cell] = Math.max(paired, scores[cell - 1] - GAP, scores[cell - pitch] - GAP);
          }),
        );
        return { scores };
      },
    };
  },
});
