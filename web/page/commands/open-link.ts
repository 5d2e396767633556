import { messageOf } from "../../files/problem.ts";
import { t } from "../../language/text.ts";
import type { Stores } from "../state/stores.ts";

/** Adds any tag that the address holds. Without a "=", it holds only the name of a step. */
export async function openLink(stores: Stores): Promise<void> {
  const { hash } = location;
  if (!hash.includes("=")) return;
  try {
    await (await import("./add-shared-tag.ts")).addSharedTag(stores, hash);
  } catch (cause) {
    stores.notices.notify(`${t("The link could not be opened.")} ${messageOf(cause)}`);
  }
}
