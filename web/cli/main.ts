#!/usr/bin/env node
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { messageOf } from "../files/problem.ts";
import { serve } from "./serve.ts";
import { size } from "./size.ts";

const USAGE = `valve-sizer serve [--port N]
  Serves the calculator on the loopback address.
valve-sizer size FILE [--format table|csv|json] [--pressure gauge|absolute] [--decimal point|comma]
  Sizes a valve list or a project file.
  Exit status: 0 all sized, 1 some rows refused, 2 the file could not be read.`;

function oneOf<T extends string>(flag: string, value: string | undefined, choices: T[]): T | undefined {
  const choice = choices.find((candidate) => candidate === value);
  if (value !== undefined && !choice) throw new Error(`--${flag} is one of: ${choices.join(", ")}.`);
  return choice;
}

async function main(): Promise<number> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: text,
      format: text,
      pressure: text,
      decimal: text,
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
    },
  });
  const [command, file, extra] = positionals;
  if (values.help || values.version) {
    console.log(values.help ? USAGE : version);
    return 0;
  }
  if (command === "serve" && !file) {
    const port = values.port ?? "4173";
    if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new Error("--port is a number up to 65535.");
    await serve(Number(port));
    return 0;
  }
  if (command !== "size" || !file || extra) throw new Error(USAGE);
  return size(file, oneOf("format", values.format, ["table", "csv", "json"]) ?? "table", {
    pressure: oneOf("pressure", values.pressure, ["gauge", "absolute"]),
    decimal: oneOf("decimal", values.decimal, ["point", "comma"]),
  });
}

// The reader of a pipe, such as head, may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));
process.exitCode = await main().catch((cause: unknown) => {
  console.error(messageOf(cause));
  return 2;
});
