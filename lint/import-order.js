import { dirname, join, relative, sep } from 'node:path';

const SOURCE = join(import.meta.dirname, '../src');

/** A file's layer, and its room within that. */
const placeOf = (path) => relative(SOURCE, path).replace(/\.ts$/, '').split(sep);

/** Holds the layers of src, and the rooms of its model, to their order. */
export default {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [{ layers, rooms }] = context.options;
    const [layer, room] = placeOf(context.filename);

    function faultIn(path) {
      if (path.startsWith('node:')) return layer !== 'cli' && 'Only src/cli may use Node.';
      if (!path.startsWith('.')) return false;
      const [other, otherRoom] = placeOf(join(dirname(context.filename), path));
      if (other === '..') return false;
      if (other !== layer) {
        const isAllowed = [other, `${other}/${otherRoom}`].some((name) => layers[layer]?.includes(name));
        return !isAllowed && `src/${layer} may not import src/${other}.`;
      }
      if (layer !== 'model') return false;
      if (!rooms.includes(room) || !rooms.includes(otherRoom))
        return 'Give this room of src/model its place in eslint.config.js.';
      return (
        rooms.indexOf(otherRoom) > rooms.indexOf(room) &&
        `model/${room} comes before model/${otherRoom}, so it may not import it.`
      );
    }

    function check(node) {
      const message = typeof node.source?.value === 'string' && faultIn(node.source.value);
      if (message) context.report({ node, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
