import { ensureKernels } from "./workspace.ts";

ensureKernels();
