declare module "subset-font" {
  export default function subsetFont(
    font: Uint8Array,
    text: string,
    options: { keepFeatures: string[]; noHinting: boolean; preserveNameIds: number[] },
  ): Promise<Uint8Array>;
}
