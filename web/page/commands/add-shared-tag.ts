import { t } from "../../language/text.ts";
import { remarkOnJoining } from "../../project/joining.ts";
import { LINK_START, readFragment } from "../../project/link.ts";
import type { Stores } from "../state/stores.ts";

/** Clears the address, so that a reload adds no second tag. */
export async function addSharedTag({ project, selection, navigation }: Stores, fragment: string): Promise<void> {
  if (!fragment.startsWith(LINK_START)) return;
  history.replaceState(null, "", location.pathname + location.search);
  const shared = await readFragment(fragment);
  const remark = remarkOnJoining(project.workspace, shared);
  const key = project.workspace.add(shared);
  navigation.leaveQuick();
  selection.turnTo(key, `${t("The shared tag is added to your project.")} ${remark}`.trim());
}
