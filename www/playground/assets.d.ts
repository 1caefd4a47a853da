// What importing these gives, as scripts/build/playground.mjs arranges.

declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "*.woff2" {
  const url: string;
  export default url;
}
