/** For tests in Node. As in the browsers, the long cases run where stacks are named, which CI does. */
export const RUNS_LONG = !!process.env.BLUR_BROWSERS;
