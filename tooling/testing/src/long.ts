/** Whether tests in Node run their "(long)" cases. As in the browsers, they do if BLUR_BROWSERS is set, as in CI. */
export const RUNS_LONG = !!process.env.BLUR_BROWSERS;
