/** One step of a plan. The steps, and their wording, may change as the planner improves. */
export interface PlanStep {
  /** What the step does, in words. */
  action: string;
  width: number;
  height: number;
  /** How many times it writes an image of that size. */
  draws: number;
  /** Texture fetches for each texel written; an average where that varies. */
  fetches: number;
  /** The size of each texel written. */
  bytesPerTexel: number;
}
