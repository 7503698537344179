// Reads {file name: source}, and answers with tsc's errors as [{file, line, message}].
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { json } from "node:stream/consumers";

const files = await json(process.stdin);
const folder = mkdtempSync(join(tmpdir(), "formwork-tsc-"));
try {
  for (const [name, source] of Object.entries(files)) writeFileSync(join(folder, name), source);
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "preserve", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  const tsc = resolve("node_modules/typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: folder, encoding: "utf8" });
  const errors = [...run.stdout.matchAll(/^(.+?)\((\d+),\d+\): error (.*)$/gm)].map(([, file, line, message]) => ({
    file,
    line: Number(line),
    message,
  }));
  if (run.status !== 0 && errors.length === 0) throw new Error(run.stdout + run.stderr);
  console.log(JSON.stringify(errors));
} finally {
  rmSync(folder, { recursive: true });
}
