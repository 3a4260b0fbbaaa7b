import { InputError } from "@coot/core";
import { type Join, joinNames } from "@coot/io";
import type { Axis } from "@coot/report/axis";

/** Finds the entries of `wanted` in `found`, or gives undefined if they go by position. A refusal starts with `subject`. */
export function joinAxes(subject: string, wanted: Axis, found: Axis): Join | undefined {
  try {
    return joinNames(wanted.names, found.names);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${subject}: ${error.message}`) : error;
  }
}
