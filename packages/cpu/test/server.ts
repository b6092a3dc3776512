export const oncePerEngine = true;
