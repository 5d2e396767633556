import { isSame } from "../files/update/changes.ts";
import { t } from "../language/text.ts";
import type { Library } from "../model/library.ts";
import type { Workspace } from "./workspace.ts";

/** What to say of the rules that tags were judged by, before they join the project. Nothing where they are its own. */
export function remarkOnRules(workspace: Workspace, { rules }: Library): string {
  if (isSame(rules, workspace.library.rules)) return "";
  return workspace.takesRules
    ? t("This project takes on the selection rules that came with the data.")
    : t("The data came with other selection rules. This project's own apply, so a verdict may differ.");
}
