// Where 3D scenes and maps look from. They are never painted here, so their settings stand in.
import type { Internals } from '../plotly-types.js';
import { picker, pathsUnder, type Values } from './pick.js';

const pickCamera = picker(pathsUnder('camera.eye camera.center', 'x y z'));
const pickUp = picker(pathsUnder('camera.up', 'x y z'));
const pickGeo = picker(['scope', 'projection.type', 'bgcolor', 'landcolor', 'oceancolor']);
const pickGeoView = picker([
  'projection.scale',
  ...pathsUnder('center projection.rotation', 'lon lat'),
  ...pathsUnder('lonaxis.range lataxis.range', '0 1'),
]);
const pickMap = picker(['bearing', 'pitch', ...pathsUnder('domain.x domain.y', '0 1')]);
const pickMapView = picker(['zoom', 'center.lon', 'center.lat']);

/** Under these names `mapbox` subplots show Mapbox's own maps, and `map` subplots show others. */
const MAPBOX_STYLE =
  /^(basic|streets|outdoors|light|dark|satellite(-streets)?|stamen-.*|mapbox:.*)$/;

export function readSubplots(fullLayout: Internals, into: Values): void {
  const readers = { gl3d: readScene, geo: readGeo, mapbox: readMap, map: readMap };
  for (const [kind, read] of Object.entries(readers)) {
    for (const id of fullLayout._subplots?.[kind] ?? []) read(fullLayout[id], into, id);
  }
}

function readScene(scene: Internals, into: Values, id: string): void {
  pickCamera(scene, into, `${id}.`);
  // A turntable keeps the z axis upright, whatever the camera says.
  const upright = { camera: { up: { x: 0, y: 0, z: 1 } } };
  pickUp(scene.dragmode === 'turntable' ? upright : scene, into, `${id}.`);
}

function readGeo(geo: Internals, into: Values, id: string): void {
  pickGeo(geo, into, `${id}.`);
  if (geo.fitbounds) into[`${id}.fitbounds`] = geo.fitbounds;
  else pickGeoView(geo, into, `${id}.`);
}

function readMap(map: Internals, into: Values, id: string): void {
  const prefix = `${id.replace('mapbox', 'map')}.`;
  pickMap(map, into, prefix);
  if (map._fitBounds) into[`${prefix}fitbounds`] = true;
  else pickMapView(map, into, prefix);
  const needsMapbox = id.startsWith('mapbox') && MAPBOX_STYLE.test(map.style);
  into[`${prefix}style`] = needsMapbox ? `${map.style} (Mapbox)` : map.style;
  into[`${prefix}layers`] = Array.from(map.layers as Internals[])
    .filter((layer) => layer.visible)
    .map((layer) => layer.type);
}
