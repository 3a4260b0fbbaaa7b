// The build is for any platform. Only the entry `threads` imports Node's modules.
export default { deps: { neverBundle: [/^node:/] } };
