import { build } from "esbuild";

await build({
  entryPoints: { odscalc: "cli/main.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  define: { "import.meta.url": "__filename" },
  logLevel: "warning",
});
