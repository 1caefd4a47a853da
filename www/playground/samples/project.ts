// A small project for the workbench.

export const FILES = {
  "order.js": `import { price } from "./prices.js";

export function total(items) {
  return items
    .map((item) => price(item.name) * item.count)
    .reduce((sum, each) => sum + each, 0);
}

export function receipt(items) {
  return items
    .filter((item) => item.count > 0)
    .map((item) => \`\${item.count} x \${item.name}\`)
    .join("\\n");
}
`,
  "prices.js": `const PRICES = { tea: 3, bread: 4, plums: 2 };

export const price = (name) => PRICES[name] ?? 0;
`,
  "main.js": `import { receipt, total } from "./order.js";

const items = [{ name: "tea", count: 2 }];
console.log(receipt(items), total(items));
`,
};

export const DOCUMENTATION = new Map([
  ["map", "array.map(change)\nA new array, with what the function gives for each item."],
  ["reduce", "array.reduce(combine, start)\nFolds the items into one value, from the first to the last."],
  ["filter", "array.filter(accepts)\nA new array of the items that the function accepts."],
  ["join", "array.join(separator)\nThe items as one string."],
]);
