// Bundles the command line, the library and the web page into dist/.
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

const root = join(import.meta.dirname, "..");

/** Cached pages and indexes go stale with the code that made them, with no number to remember to raise. */
function hashOf(...folders: string[]): string {
  const hash = createHash("sha256");
  for (const folder of folders) {
    const entries = readdirSync(join(root, folder), { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    for (const file of entries.map((entry) => join(entry.parentPath, entry.name)).sort())
      hash.update(readFileSync(file));
  }
  return JSON.stringify(hash.digest("hex").slice(0, 12));
}

/** `import()` of a CommonJS package gives its named exports in Node, but only `default` in a bundle, unless they are listed. */
const namedExports: Plugin = {
  name: "named-exports",
  setup({ onResolve, onLoad }) {
    const namespace = "named-exports";
    onResolve({ filter: /^cli-highlight$/ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path, namespace } : undefined,
    );
    onLoad({ filter: /./, namespace }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => /^(?!default$)\w+$/.test(name));
      const contents = `const all = require("${path}"); export default all; export const { ${names} } = all;`;
      return { contents, resolveDir: root };
    });
  },
};

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: { helpv: "src/cli/helpv.ts", index: "src/index.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["sqlite3"],
  plugins: [namedExports],
  define: {
    PARSER_VERSION: hashOf("src/parse", "src/sources", "src/pages"),
    INDEX_VERSION: hashOf("src/search", "index"),
    // write-file-atomic mixes this into the names of its temporary files, and an ES module has none.
    __filename: "import.meta.url",
  },
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as __createRequire } from "node:module";\nconst require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});
chmodSync(join(root, "dist", "helpv.js"), 0o755);

await build({
  absWorkingDir: root,
  entryPoints: ["index.html", "icon.svg", "main.ts", "style.css"].map((file) => `src/web/page/${file}`),
  outdir: "dist/web",
  bundle: true,
  format: "esm",
  target: "es2022",
  loader: { ".html": "copy", ".svg": "copy" },
  logLevel: "warning",
});
