/** Gives each variable its place. All the segments share them. */
import { statementsOf, type Segment } from './checks.ts';
import { symbolOf, type RuntimeImage } from './runtime.ts';
import { walk } from './syntax.ts';

const PAGE = 0x100;
/** A loop's variable is used more often than its mentions suggest. */
const LOOP_WEIGHT = 10;

export interface Variables {
  /** A number's address, or a string's index in the runtime's tables. */
  places: Map<string, number>;
  /** The lowest address that is used outside zero page. */
  slowStart: number;
}

/** The numbers that are mentioned most go in zero page. */
export function placeVariables(segments: Segment[], runtime: RuntimeImage): Variables {
  const places = new Map<string, number>();
  const mentions = new Map<string, number>();
  const mostStrings = symbolOf(runtime, 'STRING_COUNT');
  for (const segment of segments) {
    for (const statement of statementsOf(segment)) {
      for (const node of walk(statement)) {
        if (!('name' in node) || places.has(node.name)) continue;
        if (!node.name.endsWith('$')) {
          mentions.set(node.name, (mentions.get(node.name) ?? 0) + (node.kind === 'for' ? LOOP_WEIGHT : 1));
        } else if (places.set(node.name, places.size).size === mostStrings + 1) {
          segment.report.add(
            'error',
            statement.place,
            `${node.name} is one more than ${mostStrings} string variables`,
          );
        }
      }
    }
  }
  let fast = symbolOf(runtime, 'fastVariables');
  let slowStart = symbolOf(runtime, 'variablesEnd');
  for (const [name] of [...mentions].sort((one, other) => other[1] - one[1])) {
    places.set(name, fast < PAGE ? (fast += 2) - 2 : (slowStart -= 2));
  }
  return { places, slowStart };
}
