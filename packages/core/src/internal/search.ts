// Runs that go side by side when there are threads, for the other @coot packages. Not public API.
export { defineSearch, type Report, type Runner, type Search } from "../descent/search.ts";
export { sideBySide } from "../descent/side-by-side.ts";
