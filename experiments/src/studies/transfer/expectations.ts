import type { Expectations } from "../../report/expectations.ts";

export const expectations: Expectations = {
  cell: ({ task, nt }) => `${task}/nt${nt}`,
  baselines: [],
  unjudged: ["margin"],
  floors: {
    accuracy: {
      atLeast: {
        "mnist-usps,usps-mnist/nt0/coot": 21,
        "mnist-usps,usps-mnist/nt0/coot-search": 28,
        "mnist-usps/nt1/coot,coot-search": 34,
        "usps-mnist/nt1/coot": 39,
        "usps-mnist/nt1/coot-search": 55,
        "rna-atac,atac-rna/nt0,nt1/coot": 45,
        "rna-atac/nt0/coot-search": 65,
        "atac-rna/nt0/coot-search": 55,
        "rna-atac,atac-rna/nt1/coot-search": 90,
      },
    },
  },
};
