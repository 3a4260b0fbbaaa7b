// The threads behind the solvers, for the benchmark and the command's tests. Not public API.
export { runAlone, type Team } from "../kernels/team.ts";
export { currentTeam, setTeam } from "../kernels/workspace.ts";
