// Node 20 does not hand tsx's loader on to worker threads, so a thread starts in plain JavaScript.
import { register } from "tsx/esm/api";

register();

export default (await import("./execute.ts")).execute;
