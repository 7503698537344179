import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

// Starts the Chromium that is on PATH, with none of its own network traffic.
export function launch(language) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = candidates.find((candidate) => existsSync(candidate));
  if (!executablePath) throw new Error(`None of ${NAMES.join(", ")} is on PATH.`);
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  // On Linux, the language of its own controls comes from the environment.
  const [own, env] = language ? [[`--lang=${language}`], { ...process.env, LANGUAGE: language }] : [[], process.env];
  return chromium.launch({ executablePath, env, args: ["--disable-gpu", "--no-first-run", ...quiet, ...own] });
}
