import { describe, expect, test } from 'vitest';
import type { Kernel } from '../../src/kernel/kernel.ts';
import { output } from '../support/shell.ts';

const lines = (...all: string[]) => `${all.join('\n')}\n`;

describe('permissions', () => {
  test('r, w and x on a file', async () => {
    expect(await output('echo "echo ran" > f; ./f; chmod 500 f; ./f; echo x >> f; chmod 044 f; cat f')).toBe(
      lines(
        'bash: line 1: ./f: Permission denied',
        'ran',
        'bash: line 1: f: Permission denied',
        'cat: f: Permission denied',
      ),
    );
  });

  test('r, w and x on a directory', async () => {
    expect(
      await output('mkdir d; echo in > d/f; chmod 100 d; cat d/f; ls d; rm d/f; chmod 600 d; echo d/*; cd d'),
    ).toBe(
      lines(
        'in',
        "ls: cannot open directory 'd': Permission denied",
        "rm: cannot remove 'd/f': Permission denied",
        'd/f',
        'bash: line 1: cd: d: Permission denied',
      ),
    );
  });

  test('umask, and owners and groups by name', async () => {
    expect(
      await output(
        'umask 027; touch f; mkdir d; chgrp users f; stat -c "%A %U %G" f d /etc; chown root f; chgrp tty f',
      ),
    ).toBe(
      lines(
        '-rw-r----- player users',
        'drwxr-x--- player player',
        'drwxr-xr-x root root',
        "chown: changing ownership of 'f': Operation not permitted",
        "chgrp: changing group of 'f': Operation not permitted",
      ),
    );
  });

  test("a sticky directory protects other people's files, and a group gives its rights", async () => {
    const setUp = (kernel: Kernel) => {
      kernel.files().writeFile('/tmp/theirs', 'shared\n', 0o640);
      kernel.files().chown('/tmp/theirs', 0, 100);
    };
    expect(await output('cd /tmp; cat theirs; rm -f theirs; mv theirs mine; ln theirs other', { setUp })).toBe(
      lines(
        'shared',
        "rm: cannot remove 'theirs': Operation not permitted",
        "mv: cannot move 'theirs' to 'mine': Operation not permitted",
        "ln: failed to create hard link 'other' => 'theirs': Operation not permitted",
      ),
    );
  });

  test('a set-gid directory passes its group on', async () => {
    expect(await output('mkdir d; chgrp users d; chmod g+s d; mkdir d/e; touch d/f; stat -c "%a %G" d/*')).toBe(
      lines('2755 users', '644 users'),
    );
  });
});

describe('files', () => {
  test('hard and symbolic links', async () => {
    expect(
      await output('echo 1 > a; ln a b; ln -s a s; echo 2 >> b; stat -c %h a; rm a; cat b s; ln -s l l; cat l'),
    ).toBe(lines('2', '1', '2', 'cat: s: No such file or directory', 'cat: l: Too many levels of symbolic links'));
  });

  test('a FIFO joins two programs, whichever comes first', async () => {
    expect(await output('mkfifo p; echo one > p & cat p; cat p & sleep 0.02; echo two > p; wait')).toBe(
      lines('one', 'two'),
    );
  });

  test('an open file outlives its name', async () => {
    expect(await output('echo kept > f; exec 3< f; rm f; readlink /dev/fd/3; cat <&3')).toBe(
      lines('/home/player/f (deleted)', 'kept'),
    );
  });

  test('a deleted working directory', async () => {
    expect(await output('mkdir d; cd d; rmdir ../d; touch f; ls -a; cd ..; pwd')).toBe(
      lines("touch: cannot touch 'f': No such file or directory", '/home/player'),
    );
  });

  test('a working directory follows a rename', async () => {
    expect(await output('mkdir -p a/b; cd a/b; mv ../../a ../../z; pwd -P')).toBe('/home/player/z/b\n');
  });

  test('names are bytes', async () => {
    expect(
      await output(
        String.raw`touch $'caf\xe9' café $'\xed\xb2\x80'; ls -b; rm $'caf\xe9'; touch $(printf 'é%.0s' {1..128}) 2>&1 | grep -o 'File.*'`,
      ),
    ).toBe(lines('café', String.raw`caf\351`, String.raw`\355\262\200`, 'File name too long'));
  });

  test.each(['1902-01-01 00:00:01.250000000', '1969-12-31 23:59:59.500000000', '2100-12-31 12:00:00.123456000'])(
    'a file can date from %s',
    async (date) => {
      expect(await output(`touch -d '${date}' f; stat -c %y f`)).toBe(`${date} +0000\n`);
    },
  );

  test('files made one after the other sort that way', async () => {
    expect(await output(': > b; : > c; : > a; ls -t')).toBe(lines('a', 'c', 'b'));
  });

  test('grep drains a pipe when it writes to /dev/null', async () => {
    expect(await output('seq 100000 | grep 1 > /dev/null; echo ${PIPESTATUS[@]}')).toBe('0 0\n');
  });

  test('/dev', async () => {
    const script = `echo gone > /dev/null; cat /dev/null; head -c 3 /dev/zero | od -An -tx1; head -c 70000 /dev/urandom | wc -c
      echo in | cat /dev/stdin > /dev/stdout; echo err > /dev/stderr; cat <(echo fd); echo shm > /dev/shm/f; cat /dev/shm/f; echo x > /dev/full; cat /dev/tty`;
    expect(await output(script)).toBe(
      lines(
        ' 00 00 00',
        '70000',
        'in',
        'err',
        'fd',
        'shm',
        'bash: line 2: echo: write error: No space left on device',
        'cat: /dev/tty: No such device or address',
      ),
    );
  });
});

describe('exec', () => {
  test('a #! line names the interpreter and one argument', async () => {
    expect(
      await output(String.raw`printf '#! /bin/echo  a  b \n' > s; printf '#!./s\n' > t; chmod +x s t; ./t c`),
    ).toBe('a  b ./s ./t c\n');
  });

  test('a missing interpreter, a loop of them, and a file that is no program', async () => {
    const script = String.raw`echo '#!/nope' > a; echo '#!./b' > b; printf '\0asm\1\0\0\0junk' > c; chmod +x a b c; ./a; ./b; ./c`;
    expect(await output(script)).toBe(
      lines(
        'bash: line 1: ./a: cannot execute: required file not found',
        'bash: ./b: ./b: bad interpreter: Too many levels of symbolic links',
        'bash: line 1: ./c: cannot execute binary file: Exec format error',
      ),
    );
  });

  test('a copy of a program runs', async () => {
    expect(await output('cp /usr/bin/sed /usr/bin/whatis .; echo a | ./sed s/a/b/; ./whatis')).toBe(
      lines('b', 'whatis what?'),
    );
  });

  test('too many arguments', async () => {
    expect(await output('/bin/echo $(seq 400000)')).toBe('bash: line 1: /bin/echo: Argument list too long\n');
  });
});
