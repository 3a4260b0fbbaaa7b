import { runTask } from "./workspace.ts";

runTask("build");
