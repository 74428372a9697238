export {
  workloadDescriptionSchema,
  type ArgumentDescription,
  type BufferDescription,
  type GeneratorDescription,
  type LaunchDescription,
  type WorkloadDescription,
} from './description';
export { jobFromBundle, type WorkloadBundle } from './job';
export { LIMITS } from './limits';
