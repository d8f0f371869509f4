import { testCases } from '../support.js';

testCases('pointcloud', [
  [
    'a cloud keeps its colour and its border',
    {
      from: '2',
      status: 'changed',
      data: [
        {
          type: 'pointcloud',
          x: [1, 2],
          y: [3, 4],
          marker: { color: 'red', border: { color: 'blue', arearatio: 0.5 } },
        },
      ],
      becomes: { data: [{ type: 'scattergl', marker: { color: 'red', line: { color: 'blue' } } }] },
    },
  ],
]);
