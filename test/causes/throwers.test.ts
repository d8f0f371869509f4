import { expect, test } from 'vitest';
import { Throwers } from '../../properties/causes/throwers.js';

function throwing() {
  const drawn = [];
  const throwers = new Throwers(async (recipe) => {
    drawn.push(recipe);
    const [{ type, x, xperiod, hole }] = recipe.data;
    if (type === 'choropleth' || hole) return type;
    return xperiod && !x ? 'no dates' : undefined;
  });
  return { throwers, drawn };
}
const line = { type: 'scatter', name: 'a', opacity: 0.5 };

test('only what makes a figure throw is taken out, and it is looked for once', async () => {
  const { throwers, drawn } = throwing();
  expect(await throwers.drawable({ data: [{ ...line, xperiod: 2, hole: 0.2 }] })).toEqual({
    data: [line],
  });
  drawn.length = 0;
  expect(await throwers.drawable({ data: [{ ...line, xperiod: 7 }] })).toEqual({ data: [line] });
  expect(drawn).toHaveLength(3);
});

test('the same setting stays in a figure that draws', async () => {
  const { throwers } = throwing();
  await throwers.drawable({ data: [{ ...line, xperiod: 2 }] });
  const onDates = { data: [{ ...line, x: ['2020-01-01'], xperiod: 2 }] };
  expect(await throwers.drawable(onDates)).toBe(onDates);
});

test('it also stays in a figure that throws for another reason', async () => {
  const { throwers } = throwing();
  await throwers.drawable({ data: [{ ...line, xperiod: 2 }] });
  const onDates = { ...line, x: ['2020-01-01'], xperiod: 2 };
  expect(await throwers.drawable({ data: [{ ...onDates, hole: 0.2 }] })).toEqual({
    data: [onDates],
  });
});

test('a type that throws by itself cannot be drawn', async () => {
  const recipe = { data: [{ type: 'choropleth', name: 'a' }] };
  expect(await throwing().throwers.drawable(recipe)).toBeUndefined();
});
