/** What can only be checked once every segment has been parsed: labels, and the targets of LINK. */
import type { Report } from './diagnostics.ts';
import { labelKey, type Dialect } from './dialect.ts';
import { linkedName } from './source.ts';
import type { Line, PlacedStatement } from './syntax.ts';

const LONGEST_PUBLIC = 64;

export interface Segment {
  name: string;
  lines: Line[];
  report: Report;
}

export const statementsOf = ({ lines }: Segment): PlacedStatement[] =>
  lines.flatMap((line) => line.statements);

/** GBBS Pro exports the first eight labels that a segment refers to in any way, and boards rely on it. */
export function publicLabels(segment: Segment, dialect: Dialect): string[] {
  const uses = statementsOf(segment).filter((statement) => 'label' in statement);
  const referred = [...new Set(uses.map(({ label }) => label.name))];
  const declared = uses.filter(({ kind }) => kind === 'public').map(({ label }) => label.name);
  const names = new Set([...declared, ...(dialect === 'gbbs' ? referred.slice(0, 8) : [])]);
  return [...names].filter((name) => segment.lines.some(({ label }) => label?.name === name));
}

export function check(segments: Segment[], dialect: Dialect): void {
  for (const segment of segments) {
    checkLabels(segment, dialect);
    if (statementsOf(segment).length === 0) {
      segment.report.add(
        'warning',
        { line: 1, column: 1 },
        'this file has no statements, which must be indented',
      );
    }
    for (const statement of statementsOf(segment)) {
      const problem = linkProblem(statement, segments, dialect);
      if (problem) segment.report.add('warning', statement.place, problem);
    }
  }
}

function checkLabels(segment: Segment, dialect: Dialect): void {
  const severity = dialect === 'gbbs' ? 'warning' : 'error';
  const definedAt = new Map<string, number>();
  for (const { label } of segment.lines) {
    if (!label) continue;
    const earlier = definedAt.get(label.name);
    if (earlier) segment.report.add(severity, label, `the label ${label.name} is already on line ${earlier}`);
    else definedAt.set(label.name, label.line);
  }
  for (const statement of statementsOf(segment)) {
    if (!('label' in statement)) continue;
    const { label } = statement;
    if (!definedAt.has(label.name)) segment.report.add(severity, label, `there is no label ${label.name}`);
    if (statement.kind === 'public' && label.name.length > LONGEST_PUBLIC) {
      segment.report.add('error', label, `a PUBLIC label can have at most ${LONGEST_PUBLIC} characters`);
    }
  }
}

function linkProblem(statement: PlacedStatement, segments: Segment[], dialect: Dialect): string | undefined {
  if (statement.kind !== 'call' || !statement.routine.startsWith('link')) return undefined;
  const [file, label] = statement.strings;
  if (file.kind !== 'text') return undefined;
  const name = linkedName(file.text);
  const target = segments.find((segment) => segment.name === name);
  if (!target) return `the segment ${name} is not among the files given, so this will raise error 16`;
  if (label?.kind !== 'text' || publicLabels(target, dialect).includes(labelKey(label.text, dialect)))
    return undefined;
  return `${name} has no PUBLIC label ${label.text}, so this will raise error 19`;
}
