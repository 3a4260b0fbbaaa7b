export const registry = {
  coins: () => import("./study.ts"),
};
