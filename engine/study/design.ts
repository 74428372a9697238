import { InputError } from '../errors';
import { resolveMachine, type Machine, type MachineChoice } from '../machines';
import { parseConfigured, resolveParameters, type Parameters, type ValuesOf } from '../parameters';
import { POLICIES, type Policy } from '../policies';

export interface ChosenPolicy {
  policy: Policy;
  parameters: ValuesOf<Parameters>;
}

/** Policies for every slot that needs one, on a machine. */
export interface Design {
  /** As it was typed. */
  text: string;
  machine: Machine;
  policies: readonly ChosenPolicy[];
  /** Every policy with every parameter, in a fixed order. With the machine, it decides a result. */
  canonical: string;
}

/** Reads `policy:key=value+policy@machine`. Overrides apply to a machine named there too. */
export function resolveDesign(
  text: string,
  choice: MachineChoice,
  catalogue: readonly Policy[] = POLICIES,
): Design {
  const [named, machineId, ...extra] = text.split('@').map((piece) => piece.trim());
  if (extra.length) throw new InputError(`The design "${text}" names more than one machine.`);
  const machine = resolveMachine({ ...choice, base: machineId ?? choice.base });
  const policies = named || machineId === undefined ? parsePolicies(named, catalogue) : [];
  policies.forEach(({ policy }, index) => {
    const rival = policies.slice(0, index).find((other) => other.policy.slot === policy.slot);
    if (!rival) return;
    throw new InputError(
      `In "${text}", ${rival.policy.id} and ${policy.id} conflict: both are ${policy.slot} policies, and a design has one.`,
    );
  });
  for (const fallback of parsePolicies(machine.defaults, catalogue)) {
    if (!policies.some(({ policy }) => policy.slot === fallback.policy.slot))
      policies.push(fallback);
  }
  for (const slot of ['divergence', 'scheduler']) {
    if (policies.some(({ policy }) => policy.slot === slot)) continue;
    throw new InputError(
      `Neither "${text}" nor the defaults of ${machine.id} name a ${slot} policy.`,
    );
  }
  policies.sort((a, b) => catalogue.indexOf(a.policy) - catalogue.indexOf(b.policy));
  return { text, machine, policies, canonical: policies.map(spellOut).join('+') };
}

function parsePolicies(text: string, catalogue: readonly Policy[]): ChosenPolicy[] {
  return text.split('+').map((piece) => {
    const configured = parseConfigured(piece);
    const policy = catalogue.find(({ id }) => id === configured.id);
    if (policy) return { policy, parameters: resolveParameters(configured, policy.parameters) };
    const fault = configured.id ? `There is no policy "${configured.id}"` : 'A policy is missing';
    throw new InputError(
      `${fault} in the design "${text}". The policies are ${catalogue.map(({ id }) => id).join(', ')}.`,
    );
  });
}

function spellOut({ policy, parameters }: ChosenPolicy): string {
  return [policy.id, ...Object.entries(parameters).map((pair) => pair.join('='))].join(':');
}
