/** The least distance between two different places, or ∞ if there are not two. It sorts `places`. */
export function leastGap(places: Float64Array): number {
  places.sort();
  let least = Infinity;
  for (let i = 1; i < places.length; i++) {
    if (places[i] > places[i - 1]) least = Math.min(least, places[i] - places[i - 1]);
  }
  return least;
}
