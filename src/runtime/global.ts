// The entry of `runtime.min.js`, for script tags.
import { withTransforms } from './index.js';
import { install } from './install.js';

Object.assign(((globalThis as { figshift?: object }).figshift ??= {}), { withTransforms, install });
