// For the element. Not public: it changes freely.
export { blurBand } from './band.js';
export { runOnWorkers } from './blur-pixels-async.js';
export { checkRequest } from './request.js';
