// A made-up history of cart.txt.

export interface Commit {
  hash: string;
  subject: string;
  daysAgo: number;
  /** The first and last line of each stretch that it wrote. */
  lines: [first: number, last: number][];
}

export const commits: Commit[] = [
  { hash: "3f9a1c2", subject: "Add up a cart", daysAgo: 340, lines: [[20, 21], [23, 23], [30, 30], [32, 32]] },
  { hash: "b71e0d4", subject: "Keep prices in cents", daysAgo: 210, lines: [[1, 6]] },
  { hash: "5c28fa9", subject: "Charge for shipping by weight", daysAgo: 95, lines: [[12, 19], [22, 22], [29, 29]] },
  { hash: "e04b6a7", subject: "Take coupons for items on sale", daysAgo: 21, lines: [[7, 11], [24, 28]] },
  { hash: "91d3c5e", subject: "Stop sending everything express", daysAgo: 2, lines: [[31, 31]] },
];
