// The number of cores to use, for the command and the experiments. For Node only, and not public API.
export { availableCores } from "../threads/cores.ts";
