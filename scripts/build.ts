// Bundles the command line, the library and the web page into dist/. docs/architecture.md gives the reasons for its shape.
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { licencesOf } from "./licences.ts";

const root = join(import.meta.dirname, "..");
const dist = (file = ""): string => join(root, "dist", file);

/** A cached look-up needs none of these, so each is a file of its own that is loaded on first use. */
const HEAVY_PACKAGES = ["@inquirer/prompts", "cli-highlight", "execa", "open", "openai", "tinyglobby", "undici"];
const vendorName = (name: string): string => `vendor/${name.replace(/\W+/g, " ").trim().replace(" ", "-")}`;

const heavyPackagesApart: Plugin = {
  name: "heavy-packages-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${HEAVY_PACKAGES.join("|")})$`) }, ({ path }) => ({
      path: `./${vendorName(path)}.js`,
      external: true,
    })),
};

/** Cached pages and indexes go stale with the code that made them, with no number to remember to raise. */
function hashOf(...folders: string[]): string {
  const entries = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true }),
  );
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash("sha256");
  for (const file of files.sort()) hash.update(readFileSync(file));
  return JSON.stringify(hash.digest("hex").slice(0, 12));
}

async function bundle(options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    outdir: "dist",
    bundle: true,
    metafile: true,
    logLevel: "warning",
    ...options,
  });
  return Object.keys(metafile?.inputs ?? {});
}

/** V8 normally compiles a function at its first call, which would leave most of them out. */
function compileEagerly(file: string): Buffer {
  setFlagsFromString("--no-lazy");
  const script = new Script(readFileSync(file, "utf8"), { filename: file });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

const forNode = { format: "cjs", platform: "node", target: "node20", supported: { "dynamic-import": false } } as const;
const ownCode: BuildOptions = {
  ...forNode,
  external: ["sqlite3"],
  plugins: [heavyPackagesApart],
  define: {
    PARSER_VERSION: hashOf("src/parse", "src/sources", "src/pages"),
    INDEX_VERSION: hashOf("src/search", "index"),
    "import.meta.dirname": "__dirname",
  },
};

rmSync(dist(), { recursive: true, force: true });
const inputs = await Promise.all([
  bundle({ ...ownCode, entryPoints: { helpv: "src/cli/launcher.ts" }, banner: { js: "#!/usr/bin/env node" } }),
  bundle({
    ...ownCode,
    entryPoints: { cli: "src/cli/helpv.ts" },
    minifyWhitespace: true,
    lineLimit: 500,
    legalComments: "none",
    banner: { js: "(function (require, __filename, __dirname) {" },
    footer: { js: "})" },
  }),
  bundle({ ...ownCode, entryPoints: { library: "src/index.ts" } }),
  bundle({
    ...forNode,
    entryPoints: Object.fromEntries(HEAVY_PACKAGES.map((name) => [vendorName(name), name])),
    minifyWhitespace: true,
    define: { "import.meta.url": "fileUrl" },
    banner: { js: 'const fileUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  bundle({
    entryPoints: ["index.html", "icon.svg", "main.ts", "style.css"].map((file) => `src/web/page/${file}`),
    outdir: "dist/web",
    format: "esm",
    target: "es2022",
    loader: { ".html": "copy", ".svg": "copy" },
  }),
]);
chmodSync(dist("helpv.js"), 0o755);
writeFileSync(dist("cli.js.cache"), compileEagerly(dist("cli.js")));
writeFileSync(dist("package.json"), '{ "type": "commonjs" }\n');
writeFileSync(dist("index.mjs"), 'export * from "./library.js";\n');
writeFileSync(dist("LICENSES.txt"), licencesOf(inputs.flat().map((input) => join(root, input))));
