import { build } from "esbuild";

await build({
  entryPoints: { odscalc: "cli/main.ts", worker: "cli/worker.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  external: ["tinypool"],
  platform: "node",
  target: "node20",
  define: { "import.meta.url": "__filename" },
  logLevel: "warning",
});
