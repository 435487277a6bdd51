// Layered layout, left to right (Sugiyama, Tagawa and Toda). Nodes lie in the even layers. An edge
// has a slot in each layer that it crosses, and its label takes a slot in an odd one.

const SWEEPS = 12;
const LAYER_GAP = 14;
const LANE = 40;

// Distance from the roots: the columns of a textbook's item sets.
function ranksByBreadth(successors, roots) {
  const ranks = [];
  for (const root of roots) {
    if (root in ranks) continue;
    ranks[root] = 0;
    const queue = [root];
    for (const from of queue) {
      for (const to of successors[from]) {
        if (to in ranks) continue;
        ranks[to] = ranks[from] + 1;
        queue.push(to);
      }
    }
  }
  return ranks;
}

// Longest paths, so that only the edges that close a cycle point left: the look of Thompson's NFA.
function ranksByDepth(successors, roots) {
  const next = [], finished = [];
  for (const root of roots) {
    if (root in next) continue;
    next[root] = 0;
    const path = [root];
    while (path.length) {
      const from = path.at(-1), to = successors[from][next[from]++];
      if (to === undefined) finished.push(path.pop());
      else if (!(to in next)) { next[to] = 0; path.push(to); }
    }
  }
  const ranks = successors.map(() => 0), done = [];
  for (const from of finished.reverse()) {
    done[from] = true;
    for (const to of successors[from]) {
      if (!done[to]) ranks[to] = Math.max(ranks[to], ranks[from] + 1);
    }
  }
  return ranks;
}

const mean = (list, value) => list.reduce((sum, each) => sum + value(each), 0) / list.length;

function crossings(layer) {
  const ends = layer.flatMap(slot => slot.right.map(other => other.place).sort((a, b) => a - b));
  let count = 0;
  ends.forEach((end, i) => { for (let j = 0; j < i; j++) count += ends[j] > end; });
  return count;
}

// Barycentre sweeps; the order with the fewest crossings stays.
function orderLayers(layers) {
  const number = layer => layer.forEach((slot, place) => { slot.place = place; });
  const height = slot => (slot.place + 0.5) / layers[slot.layer].length;
  layers.forEach(number);
  let best, fewest = Infinity;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const side = sweep % 2 ? "right" : "left";
    for (const layer of sweep % 2 ? [...layers].reverse() : layers) {
      for (const slot of layer) {
        const others = slot[side].length ? slot[side] : [...slot.left, ...slot.right];
        slot.key = others.length ? mean(others, height) : height(slot);
      }
      number(layer.sort((a, b) => a.key - b.key));
    }
    const count = layers.reduce((sum, layer) => sum + crossings(layer), 0);
    if (count < fewest) [best, fewest] = [layers.map(layer => [...layer]), count];
  }
  return best;
}

// Puts each slot as near its neighbours as the order allows, by pooling adjacent violators.
function settle(layer) {
  const pools = [];
  let offset = 0;
  for (const slot of layer) {
    slot.offset = offset + slot.above;
    offset = slot.offset + slot.below;
    const others = [...slot.left, ...slot.right];
    const wish = others.length ? mean(others, other => other.y) : slot.y;
    const pool = { sum: wish - slot.offset, count: 1 };
    while (pools.length && pools.at(-1).sum / pools.at(-1).count > pool.sum / pool.count) {
      const before = pools.pop();
      pool.sum += before.sum;
      pool.count += before.count;
    }
    pools.push(pool);
  }
  let place = 0;
  for (const { sum, count } of pools) {
    for (const slot of layer.slice(place, place += count)) slot.y = sum / count + slot.offset;
  }
}

// Boxes are {width, above, below, rank}, and links {from, to, width, height} between two of them.
// Gives each box its centre, and each link its `slots` and its `labelSlot`. Returns the bounds.
// `slack` is the room between layers for each unit that an edge rises.
function layOut(boxes, links, slack) {
  let layers = [];
  const add = (slot, layer) => {
    while (layers.length <= layer) layers.push([]);
    layers[layer].push(Object.assign(slot, { layer, left: [], right: [], y: 0 }));
    return slot;
  };
  for (const box of boxes) add(box, 2 * box.rank);
  for (const link of links) {
    const [from, to] = [link.from.layer, link.to.layer], step = to < from ? -1 : 1;
    const crossed = Array.from({ length: Math.abs(to - from) - 1 }, (_, i) => from + step * (i + 1));
    if (from === to) crossed.push(from + 1);
    const between = crossed.map(layer => add({ width: 0, above: 6, below: 6 }, layer));
    const half = link.height / 2 + 5;
    link.labelSlot = Object.assign(between[0], { width: link.width, above: half, below: half, turns: from === to });
    link.slots = [link.from, ...between, link.to];
    link.slots.slice(1).forEach((slot, i) => {
      const [left, right] = [slot, link.slots[i]].sort((a, b) => a.layer - b.layer);
      left.right.push(right);
      right.left.push(left);
    });
  }
  layers = orderLayers(layers);
  for (let sweep = 0; sweep < 4 * SWEEPS; sweep++) {
    (sweep % 2 ? [...layers].reverse() : layers).forEach(settle);
  }
  let x = 0, top = Infinity, bottom = -Infinity;
  for (const layer of layers) {
    // Edges that turn back into their own layer get a lane, away from the other labels.
    const widest = list => list.reduce((most, slot) => Math.max(most, slot.width), 0);
    const turning = layer.filter(slot => slot.turns), lane = turning.length ? widest(turning) + LANE : 0;
    const span = widest(layer) + lane;
    const length = slot => Math.abs(slot.left[0].y - slot.left[1].y);
    turning.sort((a, b) => length(a) - length(b));
    for (const slot of layer) {
      // The longer turn goes round the shorter.
      const turn = x + LANE * ((turning.indexOf(slot) + 0.5) / turning.length - 0.5);
      Object.assign(slot, { x: slot.turns ? turn : x + (span + lane) / 2, span: span - lane });
      top = Math.min(top, slot.y - slot.above);
      bottom = Math.max(bottom, slot.y + slot.below);
    }
    // Steep edges need room to be told apart.
    const rises = layer.flatMap(slot => slot.right.map(other => Math.abs(other.y - slot.y)));
    const steepest = rises.reduce((a, b) => Math.max(a, b), 0);
    x += span + LAYER_GAP + Math.min(steepest * slack, 240 * slack);
  }
  return { top, width: x, height: bottom - top };
}
