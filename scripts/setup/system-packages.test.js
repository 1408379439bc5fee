import { expect, test } from 'vitest';
import { BROWSERS, BUILD_TOOLS, installAdvice, TEST_TOOLS } from './system-packages.js';

test("names each system's own packages", () => {
  expect(installAdvice(TEST_TOOLS, 'debian')).toMatch(/sudo apt-get install wasi-libc shellcheck$/);
  expect(installAdvice(BROWSERS, 'debian')).toMatch(/install chromium firefox-esr webkit2gtk-driver xvfb fonts-\S+$/);
  expect(installAdvice(BROWSERS, 'ubuntu')).toMatch(/install chromium-browser firefox webkit2gtk-driver /);
  expect(installAdvice(BROWSERS, 'macos')).toMatch(/brew install chromium firefox$/);
  expect(installAdvice(BUILD_TOOLS, 'macos')).toMatch(/xcode-select --install; brew install llvm@19 lld@19 /);
});

test('gives all three commands on a system that it does not know', () => {
  expect(installAdvice(BUILD_TOOLS, undefined)).toMatch(/Debian: .*clang-19.*\n.*Ubuntu: .*\n.*macOS: /);
});
