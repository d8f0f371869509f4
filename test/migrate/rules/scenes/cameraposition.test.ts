import { fromEach, points3d } from '../parts.js';
import { testCases } from '../support.js';

testCases('cameraposition', [
  ...fromEach('a camera position keeps its view', {
    data: [points3d],
    layout: {
      scene: { dragmode: 'orbit', cameraposition: [[0.1, 0.5, -0.7, 0.5], [0.1, 0, 0.2], 2.5] },
    },
  }),
]);
