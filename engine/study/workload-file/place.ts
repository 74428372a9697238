import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../../errors';

/** A JSON path within a named file, for messages. */
export class Place {
  constructor(
    private readonly file: string,
    private readonly path: readonly PropertyKey[] = [],
  ) {}

  at(...keys: PropertyKey[]): Place {
    return new Place(this.file, [...this.path, ...keys]);
  }

  error(cause: string): InputError {
    return new InputError(`${this}: ${cause}`);
  }

  /** Puts this place before the message of an InputError. */
  rethrow(error: unknown): never {
    throw error instanceof InputError ? this.error(error.message) : error;
  }

  within<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      this.rethrow(error);
    }
  }

  toString(): string {
    const steps = this.path.map((key) =>
      typeof key === 'number' ? `[${key}]` : `.${String(key)}`,
    );
    return steps.length ? `${this.file}, at ${steps.join('').replace(/^\./, '')}` : this.file;
  }
}

/** The nearest known word if one is near, else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none.';
  const folded = word.toLowerCase();
  const choices = known.map((choice) => choice.toLowerCase());
  const nearest = closest(folded, choices);
  const isNear = distance(folded, nearest) <= Math.min(2, word.length / 2);
  // `i32` is as near to `u32` as to `s32`, and a wrong guess would mislead.
  const isTied = choices.some(
    (choice) => choice !== nearest && distance(folded, choice) === distance(folded, nearest),
  );
  const index =
    isNear && !isTied
      ? choices.indexOf(nearest)
      : choices.findIndex((choice) => folded.length > 2 && choice.startsWith(folded));
  return index >= 0 ? `Did you mean "${known[index]}"?` : `Choose from ${known.join(', ')}.`;
}

/** A user's value, short enough for a message. */
export function quote(value: unknown): string {
  const text =
    typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : `${value}`;
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
