export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

export function duration(microseconds) {
  const [value, unit] = microseconds < 1000 ? [microseconds, "µs"] : [microseconds / 1000, "ms"];
  return `${value < 100 ? value.toPrecision(3) : value.toFixed(0)} ${unit}`;
}

export const ratio = (theirs, ours) => `${(theirs / ours).toFixed(theirs < 10 * ours ? 2 : 1)}×`;
