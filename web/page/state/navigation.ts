export const STEPS = {
  process: "Process",
  valve: "Valve",
  behavior: "Behavior",
  specification: "Specification",
  working: "Working",
} as const;

/** A step of the job, or a page that stands in place of them all. */
export type Place = keyof typeof STEPS | "verification";

const SHOWN_TAG = "valve-sizer.tag";

function placeIn(hash: string): Place {
  const name = hash.slice(1);
  return Object.hasOwn(STEPS, name) || name === "verification" ? (name as Place) : "process";
}

/** Where the user is. With `ownsAddress`, each place has an address, so that Back and a reload come to it. */
export class Navigation {
  place: Place;
  readonly #ownsAddress: boolean;
  readonly #redraw: () => void;

  constructor(ownsAddress: boolean, redraw: () => void) {
    this.#ownsAddress = ownsAddress;
    this.#redraw = redraw;
    this.place = ownsAddress ? placeIn(location.hash) : "process";
  }

  /** The key of the tag that was shown at this point of the browser's history. */
  get shownTag(): string | undefined {
    return this.#ownsAddress ? history.state?.[SHOWN_TAG] : undefined;
  }

  set shownTag(key: string) {
    if (this.#ownsAddress && key !== this.shownTag) history.replaceState({ [SHOWN_TAG]: key }, "");
  }

  leaveTag(key: string): void {
    this.shownTag = key;
    if (this.#ownsAddress) history.pushState(history.state, "");
  }

  go(place: Place): void {
    if (this.#ownsAddress && place !== this.place) history.pushState(history.state, "", `#${place}`);
    this.place = place;
    this.#redraw();
  }

  followAddress(): void {
    this.place = placeIn(location.hash);
    this.#redraw();
  }
}
