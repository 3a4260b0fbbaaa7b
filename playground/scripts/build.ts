// `pnpm playground:build`
import { buildSite, SITE } from "./site.ts";

await buildSite(SITE);
console.log(`wrote ${SITE}; any static host can serve it, from any folder`);
