// Runs that go side by side when there are threads, for the other @coot packages. Not public API.
export { defineSearch, type Report, type Runner, type Search } from "../search/search.ts";
export { sideBySide } from "../search/side-by-side.ts";
