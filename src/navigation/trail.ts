import type { Place } from "./place.ts";

// Each place holds its page, so an endless session must let the oldest go.
const MAX_PLACES = 100;

/** Where the user is and has been, as in a browser. The REPL and the pager share one. */
export class Trail {
  #places: Place[] = [];
  #at = -1;

  get here(): Place | undefined {
    return this.#places[this.#at];
  }

  /** Another page is a new step, and drops those ahead. A move within the page only updates this step. */
  goTo(place: Place): void {
    if (this.here?.page.command === place.page.command) this.#places[this.#at] = place;
    else {
      this.#places = [...this.#places.slice(0, this.#at + 1), place].slice(-MAX_PLACES);
      this.#at = this.#places.length - 1;
    }
  }

  /** Moves to a place before the first. */
  startFrom(place: Place): Place {
    this.#places = [place, ...this.#places].slice(0, MAX_PLACES);
    this.#at = 0;
    return place;
  }

  /** Undefined, with no move, at either end. */
  step(direction: -1 | 1): Place | undefined {
    const place = this.#places[this.#at + direction];
    if (place) this.#at += direction;
    return place;
  }
}
