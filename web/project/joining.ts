import { isSame } from "../files/update/changes.ts";
import { t } from "../language/text.ts";
import { overDefaults } from "../model/defaults.ts";
import type { Project } from "../model/project.ts";
import type { Workspace } from "./workspace.ts";

/** Before tags join the project: what in it may judge them otherwise than their own did. Empty where nothing does. */
export function remarkOnJoining(workspace: Workspace, { library, tags }: Pick<Project, "library" | "tags">): string {
  const { rules, defaults } = workspace.library;
  const ofRules = workspace.takesRules
    ? t("This project takes on the selection rules that came with the data.")
    : t("The data came with other selection rules. This project's own apply, so a verdict may differ.");
  const takesDefaults = tags.some(({ cells }) => {
    const own = overDefaults(cells, library.defaults);
    return !isSame(own, overDefaults(own, defaults));
  });
  const ofDefaults = t(
    "This project's defaults fill entries that the data left blank, so a verdict or a sheet may differ.",
  );
  return [!isSame(library.rules, rules) && ofRules, takesDefaults && ofDefaults].filter(Boolean).join(" ");
}
