import { points3d } from '../parts.js';
import { testCases } from '../support.js';

testCases('scene-turntable', [
  [
    'an upright camera needs nothing',
    {
      from: '1.41',
      status: 'unchanged',
      data: [points3d],
      layout: { scene: { camera: { up: { x: 0, y: 0, z: 1 } } } },
    },
  ],
]);
