export const oneChromiumIsEnough = true;
