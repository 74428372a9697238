import { type Common, linear, type Steps, uploadAll } from '../shared/benchmark';
import { f32, fma } from '../shared/float';

const BOUNCES = 4;
const TEXTURE_SIDES = { tiny: 64, small: 512, large: 512 };
/** The mean length of a run of rays that hit one surface, at the first bounce. */
const FIRST_RUN = 24;

type Texture = (u: number, v: number) => number;
type Shader = (at: Texture, u: number, v: number) => { emitted?: number; reflected?: number };

const mix = (a: number, b: number, share: number) => fma(share, f32(b - a), a);

/** In the order of the kernel's materials. */
const SHADERS: readonly Shader[] = [
  (at, u, v) => ({ emitted: f32(Math.sqrt(at(u >> 1, v >> 1))) }),
  (at, u, v) => ({ reflected: fma(at(u, v), 0.5, 0.25) }),
  (at, u, v) => {
    const row = (y: number) => mix(at(u >> 2, y), at((u >> 2) + 1, y), (u % 4) / 4);
    return { reflected: mix(row(v >> 2), row((v >> 2) + 1), (v % 4) / 4) };
  },
  (at, u, v) => {
    const shift = Math.floor(64 * at(v, u));
    return { reflected: at(u + shift, v + shift) };
  },
  (at, u, v) => ({ reflected: mix(at(3 * u, 3 * v), at(5 * u, 5 * v), 0.375) }),
  (at, u, v) => {
    const grazing = at(u + v, v - u);
    return { reflected: fma(f32(f32(grazing * grazing) * grazing), 0.25, 0.75) };
  },
  (at, u, v) => {
    const clearness = [0, 1, 2].map((step) => fma(at(u + 7 * step, v + 11 * step), -0.25, 1));
    return { reflected: clearness.reduce((a, b) => f32(a * b)) };
  },
  (at, u, v) => ({ emitted: f32(4 / f32(1 + at(-u, -v))), reflected: 0.5 }),
];

export function shading({
  size: rays,
  scale,
  block,
  random,
}: Common): Steps<{ radiance: Float32Array }> {
  const side = TEXTURE_SIDES[scale];
  const textures = random.floats(SHADERS.length * side * side, 0, 1);
  // Neighbouring rays land on neighbouring texels, in runs that halve with each bounce.
  const hits = new Int32Array(2 * BOUNCES * rays);
  for (let hit = 0, material = 0, place = 0; hit < BOUNCES * rays; hit++, place++) {
    const bounce = Math.floor(hit / rays);
    if (random.chance((1 << bounce) / FIRST_RUN)) {
      // The last bounce aims at a light, so that the whole path shows in the result.
      material =
        bounce === BOUNCES - 1
          ? random.below(2) * (SHADERS.length - 1)
          : random.below(SHADERS.length);
      place = random.word();
    }
    hits.set([material, place], 2 * hit);
  }

  const radianceOf = (ray: number) => {
    let [light, weight] = [0, 1];
    for (let hit = ray; hit < BOUNCES * rays; hit += rays) {
      const [material, place] = hits.subarray(2 * hit);
      const texture: Texture = (u, v) =>
        textures[(material * side + (v & (side - 1))) * side + (u & (side - 1))];
      const { emitted = 0, reflected = 0 } = SHADERS[material](
        texture,
        place & 0xffff,
        place >>> 16,
      );
      light = fma(weight, emitted, light);
      weight = f32(weight * reflected);
    }
    return light;
  };

  return {
    run(gpu) {
      const inputs = uploadAll(gpu, { hits, textures });
      const radiance = gpu.allocate('radiance', 'f32', rays);
      const args = [...inputs, radiance, rays, BOUNCES, side];
      gpu.launch({ kernel: 'shade', ...linear(rays, block), args });
      return { radiance: radiance.read() };
    },
    reference: () => ({ radiance: new Float32Array(rays).map((_, ray) => radianceOf(ray)) }),
  };
}
