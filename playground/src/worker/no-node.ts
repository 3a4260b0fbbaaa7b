// Stands in for the modules of Node that commander imports. When it is given its arguments and its output,
// it touches only these three parts of `process`.
export const env: object = {};
export const stdout: object = {};
export const stderr: object = {};
