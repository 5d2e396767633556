import { createRequire } from "node:module";

const { api, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** As README.md states them. */
const OLDEST = { chrome: 111, firefox: 128, safari: 16.4, safari_ios: 16.4 };

function isInAll({ __compat }) {
  return Object.entries(OLDEST).every(([browser, oldest]) =>
    [__compat?.support[browser] ?? []]
      .flat()
      .some(
        ({ version_added: added, flags, prefix, alternative_name: otherName }) =>
          !flags && !prefix && !otherName && Number.parseFloat(String(added).replace("≤", "")) <= oldest,
      ),
  );
}

/** By MDN's data, the classes and members that one of those browsers lacks, as [class, member]. */
export const TOO_NEW = Object.entries({ ...api, ...javascript.builtins, ...javascript.builtins.Intl }).flatMap(
  ([owner, members]) =>
    owner.startsWith("_")
      ? []
      : isInAll(members)
        ? Object.entries(members)
            .filter(([name, member]) => /^[a-z]+(_static)?$/i.test(name) && !isInAll(member))
            .map(([name]) => [owner, name.replace("_static", "")])
        : [["Window", owner]],
);

/** Runs in the page, before its own scripts. */
export function takeAway(names) {
  for (const [owner, name] of names) {
    const holder = owner === "Window" ? globalThis : (globalThis[owner] ?? Intl[owner]);
    for (const place of [holder, holder?.prototype]) if (place) Reflect.deleteProperty(place, name);
  }
}
