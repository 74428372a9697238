import { InputError } from '../errors';
import { resolveMachine, type Machine, type MachineChoice } from '../machines';
import { parseConfigured, resolveParameters } from '../parameters';
import { POLICIES } from '../policies';
import { SLOTS, type ChosenPolicy, type Policy, type Slot } from '../policies/policy';

/** Policies for every slot that needs one, on a machine. */
export interface Design {
  /** As it was typed. */
  text: string;
  machine: Machine;
  /** In slot order. */
  policies: readonly ChosenPolicy[];
  /** Every policy with every parameter. With the machine, it decides a result. */
  canonical: string;
}

const NEEDED_SLOTS: readonly Slot[] = ['divergence', 'scheduler'];

/** Reads `policy:key=value+policy@machine`. Overrides apply to a machine named there too. */
export function resolveDesign(
  text: string,
  choice: MachineChoice,
  catalogue: readonly Policy[] = POLICIES,
): Design {
  const [named, machineId, ...extra] = text.split('@').map((piece) => piece.trim());
  if (extra.length) throw new InputError(`The design "${text}" names more than one machine.`);
  const machine = resolveMachine({ ...choice, base: machineId ?? choice.base });
  const policies: ChosenPolicy[] = [];
  const holderOf = (slot: Slot) => policies.find(({ policy }) => slotsOf(policy).includes(slot));

  for (const chosen of named || !machineId ? parsePolicies(named, catalogue) : []) {
    const taken = slotsOf(chosen.policy).find(holderOf);
    if (taken) {
      throw new InputError(
        `In "${text}", ${holderOf(taken)!.policy.id} and ${chosen.policy.id} conflict: both fill the ${taken} slot.`,
      );
    }
    policies.push(chosen);
  }
  const fillOpenSlots = (fallbacks: string) => {
    for (const fallback of parsePolicies(fallbacks, catalogue)) {
      if (slotsOf(fallback.policy).some(holderOf)) continue;
      policies.push(fallback);
      if (fallback.policy.brings) fillOpenSlots(fallback.policy.brings);
    }
  };
  for (const { policy } of [...policies]) if (policy.brings) fillOpenSlots(policy.brings);
  fillOpenSlots(machine.defaults);

  const open = NEEDED_SLOTS.find((slot) => !holderOf(slot));
  if (open) {
    throw new InputError(
      `Neither "${text}" nor the defaults of ${machine.id} name a ${open} policy.`,
    );
  }
  const order = Object.keys(SLOTS);
  policies.sort((a, b) => order.indexOf(a.policy.slot) - order.indexOf(b.policy.slot));
  for (const { policy, parameters } of policies) {
    const others = policies.filter((other) => other.policy !== policy);
    const conflict = policy.conflict?.({ parameters, machine, others });
    if (conflict) throw new InputError(`In "${text}", ${policy.id} cannot be used: ${conflict}`);
  }
  return { text, machine, policies, canonical: policies.map(spellOut).join('+') };
}

function slotsOf({ slot, alsoFills = [] }: Policy): Slot[] {
  return [slot, ...alsoFills];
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
