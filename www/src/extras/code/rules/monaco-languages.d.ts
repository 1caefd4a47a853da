declare module "monaco-languages/*" {
  export const conf: {
    comments: { lineComment?: string; blockComment?: [string, string] };
    autoClosingPairs?: { open: string }[];
  };
}
