// What the command that fits the trust needs. Not public API.
export { SIGNALS, signalsOf } from "./trust.ts";
