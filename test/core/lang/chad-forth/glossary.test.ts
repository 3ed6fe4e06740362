import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { forthWith } from './support.ts';

const files = {
  'src/app.f': ': <b> 1 ; \\ 2.0010 -- "n" \\ private\n: a&b <b> ( <i> ) dup ;',
  wiki: '\\\n=2.0010: <b>\n Gives <1>; see `a&b`\n and `</code>`.\n\n-one & two\n_\nH<h2>Raw</h2>\n# remark\n=9.9999: dup\n Copies.',
};

test('the glossary is escaped and linked', () => {
  const { run, text } = forthWith({ files });
  run('include src/app.f gendoc wiki doc/out.html');
  const page = text('doc/out.html');
  expect(page).toContain('<title>forth</title>');
  expect(page.slice(page.indexOf('<nav>')).split('\n')).toEqual([
    '<nav>',
    '<a href="#2.0010">&lt;b&gt;</a>',
    '<a href="#word-a%26b">a&amp;b</a>',
    '</nav>',
    '<h3 id="word-a&amp;b"><a href="../src/app.f">a&amp;b</a></h3>',
    '<h3 id="2.0010"><span class="reference">2.0010</span> <a href="../src/app.f">&lt;b&gt;</a> <span class="effect">( -- &quot;n&quot; )</span></h3>',
    '<p>',
    'Gives &lt;1&gt;; see <code><a href="#word-a%26b">a&amp;b</a></code>',
    'and <code>&lt;/code&gt;</code>.',
    '</p>',
    '<li>one &amp; two</li>',
    '<hr>',
    '<h2>Raw</h2>',
    '</body>',
    '</html>',
    '',
  ]);
});

test('a wiki can open the page, and describes built-in words by name', () => {
  const { run, text } = forthWith({ files: { wiki: `<h1>Mine</h1>\n# remark\n${files.wiki}` } });
  run('previous gendoc wiki out.html');
  expect(text('out.html')).toMatch(/^<h1>Mine<\/h1>\n<nav>/);
  expect(text('out.html')).toMatch(/dup <span class="effect">\( x -- x x \)<\/span><\/h3>\n<p>\nCopies\./);
});

test('with an html folder, each source gets a listing that links both ways', () => {
  const { run, text } = forthWith({ files, folders: ['html'] });
  run('include src/app.f gendoc wiki html/app.html');
  expect(text('html/app.html')).toContain('<a href="app-2.html#L2">a&amp;b</a>');
  expect(text('html/app-2.html')).toContain(
    '<span class="name">a&amp;b</span> <span class="definition"><a href="app.html#2.0010">&lt;b&gt;</a></span> ' +
      '<span class="host">(</span> <span class="comment">&lt;i&gt; </span>) <span class="primitive">dup</span>',
  );
});

test('without that folder, none is written', () => {
  const { run, written } = forthWith({ files });
  run('include src/app.f');
  expect(written.size).toBe(0);
});

const builtIn = () =>
  forthWith().session.forth.dictionary.lists.flatMap(({ words }) => words.map(({ name }) => name));

test('every built-in word is in the manual', () => {
  const manual = readFileSync(new URL('../../../../docs/chad-forth.md', import.meta.url), 'utf8');
  const quoted = new Set(manual.match(/`[^`\n]+`/g)!.map((code) => code.slice(1, -1).replaceAll('\\|', '|')));
  expect(builtIn().filter((name) => !quoted.has(name))).toEqual([]);
});

test('every built-in word is in a test', () => {
  const folder = new URL('.', import.meta.url);
  const tests = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const tokens = tests.join(' ').replaceAll('\\n', ' ').replaceAll('\\\\', '\\').split(/\s+/);
  const used = new Set(
    tokens.flatMap((token) => [token, token.replace(/^.*?['"`]/, ''), token.replace(/['"`][,)\];]*$/, '')]),
  );
  expect(builtIn().filter((name) => !used.has(name))).toEqual([]);
});
