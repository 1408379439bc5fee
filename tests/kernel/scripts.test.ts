import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hostIsLinux, runOnHost } from '../support/host.ts';
import { sh } from '../support/shell.ts';

const PRELUDE = `x='a b  c'; y=; n=7; u='héllo wörld'; list=(one 'two words' '' '*'); set -- p 'q r'; touch f1 f2 'f 3' .hidden
show() { printf '<%s>' "$@"; echo; }`;

const atom = fc.constantFrom(
  ...[
    'plain',
    "'single $x'",
    '"double $x"',
    String.raw`back\ slash`,
    String.raw`$'tab\t\u00e9\x41'`,
    '""',
    String.raw`"\"\$\\"`,
  ],
  ...[
    '$x',
    '$y',
    '"$y"',
    '$n',
    '$#',
    '$?',
    '"$@"',
    '$*',
    '"$*"',
    '${list[@]}',
    '"${list[@]}"',
    '${#list[@]}',
    '${!list[@]}',
  ],
  ...[
    '${y:-default}',
    '${unset-gone}',
    '${x:+set}',
    '${#u}',
    '${u:1:4}',
    '${u^^}',
    '${x// /_}',
    '${x#* }',
    '${u%%l*}',
    '${x@Q}',
  ],
  ...[
    '$((n * 3 % 5))',
    '$((n << 40))',
    '$((n++))',
    '$((-n / 2))',
    '{a,b}{1..2}',
    '{08..11}',
    'f?',
    'f[12]',
    '.h*',
    'nomatch*',
  ],
);

const { script } = fc.letrec<{ word: string; simple: string; command: string; script: string }>((tie) => {
  const [word, command, inner] = [tie('word'), tie('command'), tie('script')];
  const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
  const form = (template: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((values) => template.replace(/%(\d)/g, (_, i) => values[Number(i)]!));
  const limits = { maxDepth: 4, depthIdentifier: 'syntax' };
  const filter = fc.constantFrom(
    'cat',
    'sort',
    'wc -c',
    'tr a-z A-Z',
    'sed s/e/E/g',
    'grep -c o',
    "awk '{ print NF, $1 }'",
    'tail -n 1',
    'xargs -0 echo',
  );
  return {
    word: fc.oneof(limits, atom, atom, form('%0%1', atom, atom), form('$( %0 )', command), form('"$( %0 )"', command)),
    simple: fc.oneof(
      form('show %0', words),
      form('echo %0', words),
      form('/usr/bin/printf "%s|" %0', words),
      form('show %0 >&2', words),
      form('x=%0', word),
      form('[ %0 = %1 ]', atom, atom),
      form('[[ %0 =~ ^[a-z]+( |$) ]]', atom),
      form('cat <<< %0', word),
      form('{ cat <<END\nhere $x %0\nEND\n}', atom),
      form("{ cat <<-'END'\n\tquoted $x %0\n\tEND\n}", atom),
      fc.constantFrom(
        'true',
        'false',
        '(exit 3)',
        'missing',
        'cat absent',
        'cd absent',
        './f1',
        'echo $((1 / 0))',
        'eval "if"',
        'echo x >&9',
        'ls',
      ),
    ),
    command: fc.oneof(
      limits,
      tie('simple'),
      tie('simple'),
      form('( %0 )', inner),
      form('{ %0; } && %1 || %2', command, command, command),
      // The braces gather the output first: a pipeline's sides would otherwise race for stderr.
      form('{ { %0; } 2>&1 | %1; }', inner, filter),
      form('{ { %0; } > out 2> err; sort out err; }', tie('simple')),
      form('{ { %0; } &>> log; wc -l < log; }', tie('simple')),
      form('{ { %0; } 3>&1 1>&2 2>&3; }', command),
      form('cat <( %0 )', command),
      form('if %0; then %1; else %2; fi', command, command, command),
      form('for i in %0; do show "$i"; %1; done', atom, command),
      form('case %0 in a*) %1;; *) %2;; esac', word, command, command),
      form('while read -r a b; do show "$a" "$b"; done <<< %0', word),
      form('{ f() { local x=inner; %0; return 4; }; f %1; }', tie('simple'), words),
      form("( trap 'echo leaving $?' EXIT; %0 )", inner),
      form("( trap 'echo failed $?' ERR; %0 )", inner),
      form("( trap 'echo caught' USR1; kill -USR1 $BASHPID; %0 )", command),
      form('( set -eu; %0 )', inner),
      form('{ { %0; } & wait $!; }', command),
      form('( IFS=l; %0 )', command),
    ),
    script: fc.array(command, { minLength: 1, maxLength: 3 }).map((all) => all.join('; ')),
  };
});

test.runIf(hostIsLinux)("random scripts print what they print in the host's bash", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(script, { minLength: 3, maxLength: 6 }), async (lines) => {
      const text = [PRELUDE, ...lines.map((line) => `${line}; echo "status $?"`)].join('\n');
      expect(await sh(text)).toEqual(runOnHost(['bash', '-c', text]));
    }),
    { seed: 20261218, numRuns: 60, endOnFailure: true },
  );
});
