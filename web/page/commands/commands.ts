import { projectLines } from "../../files/project-file.ts";
import { t } from "../../language/text.ts";
import { blankAbout, freeName, nextNumbered } from "../../model/project.ts";
import { isQuick, quickTag } from "../../model/quick.ts";
import { blanks, type Starter, starters, tagOfStarter } from "../../model/starters.ts";
import { type Tag, unissued } from "../../model/tag.ts";
import { download } from "../controls/download.ts";
import type { MenuItem } from "../controls/menu.ts";
import type { Stores } from "../state/stores.ts";

// What is needed only for files is loaded when it is first used.

export type Needs = Pick<Stores, "project" | "selection" | "notices" | "redraw">;

function fileName({ project }: Needs, ending: string): string {
  return `${project.workspace.about.name.trim() || "valves"}${ending}`;
}

export function saveProject(needs: Needs): Promise<void> {
  const { project, notices } = needs;
  return notices.job.run(t("Saving"), t("The file could not be saved."), async ({ sliced }) => {
    download(fileName(needs, ".json"), await sliced(projectLines(project.workspace.project)), "application/json");
    project.storage?.safekeeping.setFiled(true);
  });
}

export function exportResults(needs: Needs, extension: "csv" | "xlsx", tags?: Tag[]): Promise<void> {
  const { project, notices } = needs;
  return notices.job.run(t("Exporting"), t("The export failed."), async ({ sliced, inWorker }) => {
    const { exportRows, readableParts, toCsv } = await import("../importing/exporting.ts");
    const parts = readableParts(await sliced(exportRows(project.engine, tags ?? project.workspace.project.tags)));
    for (const [index, rows] of parts.entries()) {
      const content = extension === "csv" ? toCsv(rows) : await inWorker<Uint8Array<ArrayBuffer>>({ workbookOf: rows });
      const ending = `${parts.length > 1 ? ` ${t("{number} of {count}", { number: index + 1, count: parts.length })}` : ""}.${extension}`;
      download(fileName(needs, ending), content, extension === "csv" ? "text/csv" : "application/octet-stream");
    }
    if (parts.length > 1)
      notices.notify(
        t("The export is in {count} files, so that each is small enough to import.", { count: parts.length }),
      );
  });
}

export function importFiles(needs: Needs, files: File[] = []): Promise<void> {
  const [only, other] = files;
  const failing =
    only && !other ? t("{name} could not be read.", { name: only.name }) : t("The files could not be read.");
  return needs.notices.job.run(t("Reading"), failing, async (steps) => {
    const { chooseFiles, openInto } = await import("../importing/importing.ts");
    await (files.length > 0
      ? openInto(needs, files, steps)
      : chooseFiles(needs, (chosen) => importFiles(needs, chosen)));
  });
}

function startProject({ project: { workspace, storage }, selection }: Needs): void {
  storage?.safekeeping.setFiled(false);
  selection.turnTo(
    workspace.replace({ about: blankAbout, library: workspace.library, tags: [] }),
    t("This is a new project. Undo restores the previous one."),
  );
}

/** A name that ends in a number takes the next that is free: FV-102 after FV-101. */
export function unusedName({ project: { workspace } }: Needs, name: string): string {
  const isTaken = (tried: string): boolean => !workspace.isBlank && workspace.names.count(tried) > 0;
  let free = name;
  while (isTaken(free) && /-\d{1,9}$/.test(free)) free = nextNumbered(free);
  return freeName(free, isTaken);
}

export function newTagItems(needs: Needs): MenuItem[] {
  const { project, selection } = needs;
  const itemsOf = (group: string, list: Starter[]): MenuItem[] =>
    list
      .filter(({ service }) => project.services.includes(service))
      .map((starter) => ({
        group,
        label: t(starter.title),
        act: () =>
          selection.open({
            ...tagOfStarter(project.engine, starter, selection.solved.tag.unitSet),
            name: unusedName(needs, t(starter.name)),
          }),
      }));
  const quick = (["liquid", "gas"] as const)
    .filter((service) => project.services.includes(service))
    .slice(0, 1)
    .map((service) => ({
      label: t("Quick calculation"),
      act: (): void => {
        const tag = quickTag(project.engine, service, selection.solved.tag.unitSet);
        selection.open({ ...tag, name: unusedName(needs, tag.name) }, "", "quick");
      },
    }));
  return [...quick, ...itemsOf(t("Blank"), blanks), ...itemsOf(t("From an application"), starters)];
}

export function projectItems(needs: Needs): MenuItem[] {
  return [
    { label: t("Open or import"), act: () => importFiles(needs) },
    { label: t("Save the project file"), act: () => saveProject(needs) },
    { label: t("Export as CSV"), act: () => exportResults(needs, "csv") },
    { label: t("Export for Excel"), act: () => exportResults(needs, "xlsx") },
    { label: t("New project"), act: () => startProject(needs) },
  ];
}

export function tagItems(needs: Needs & Pick<Stores, "navigation" | "focus">): MenuItem[] {
  const { workspace } = needs.project;
  const { solved, key, turnTo } = needs.selection;
  const duplicate = (): void => {
    turnTo(
      workspace.addAfter(workspace.entry(key), {
        ...unissued(solved.tag),
        name: freeName(solved.tag.name, (tried) => workspace.names.count(tried) > 0),
      }),
    );
    needs.focus.to(".tag-name");
  };
  const remove = (): void => {
    const at = workspace.entries.findIndex((entry) => entry.key === key);
    workspace.remove(key);
    turnTo(
      (workspace.entries[at] ?? workspace.entries.at(-1))?.key ?? "",
      t("{name} is deleted. Undo restores it.", { name: solved.tag.name }),
    );
  };
  const simplify = { label: t("Show as a quick calculation"), act: () => needs.navigation.go("quick") };
  return [
    ...(isQuick(solved.engine, solved.tag) ? [simplify] : []),
    { label: t("Duplicate"), act: duplicate },
    ...(workspace.isBlank ? [] : [{ label: t("Delete"), act: remove }]),
  ];
}
