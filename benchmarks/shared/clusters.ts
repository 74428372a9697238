import type { Random } from './random';

interface Cloud {
  points: number;
  dimensions: number;
  /** Their centres lie in the unit cube. */
  clusters: number;
  deviation: number;
  /** The mean length of a run of points from one cluster. */
  run?: number;
}

/** Points scattered about random centres, one after another. */
export function clusteredPoints(random: Random, cloud: Cloud): Float32Array {
  const { points, dimensions, clusters, deviation, run = 1 } = cloud;
  const centres = random.floats(clusters * dimensions, 0, 1);
  const coordinates = new Float32Array(points * dimensions);
  for (let start = 0, centre = 0; start < coordinates.length; start += dimensions) {
    if (random.chance(1 / run)) centre = random.below(clusters) * dimensions;
    for (let axis = 0; axis < dimensions; axis++)
      coordinates[start + axis] = centres[centre + axis] + deviation * random.bell();
  }
  return coordinates;
}
