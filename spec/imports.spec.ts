import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";

/** By source file, the files that it imports, for types or for values. */
function importGraph(): Map<string, string[]> {
  const files = ["cli", "lib"].flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: "utf8" }).map((name) => join(root, name)),
  );
  const importsOf = (file: string) =>
    [...readFileSync(file, "utf8").matchAll(/ from "(\.[^"]*)\.js"/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    );
  return new Map(files.filter((file) => file.endsWith(".ts")).map((file) => [file, importsOf(file)]));
}

describe("the source", () => {
  it("has no import cycle", () => {
    const graph = importGraph();
    const cleared = new Set<string>();
    const cycles: string[] = [];
    const visit = (file: string, path: string[]) => {
      if (path.includes(file)) return void cycles.push([...path.slice(path.indexOf(file)), file].join(" > "));
      if (cleared.has(file)) return;
      for (const imported of graph.get(file) ?? []) visit(imported, [...path, file]);
      cleared.add(file);
    };
    for (const file of graph.keys()) visit(file, []);
    expect(graph.size).to.be.above(100);
    expect(cycles).to.deep.equal([]);
  });
});
