/** The frame of the teacher's two pages. They are loaded only when asked for. */
import { type ReactElement, useEffect } from 'react';
import type { Link } from '../../lessons/settings.ts';
import { Route } from '../app/routes.ts';
import { Logo } from '../art/Logo.tsx';
import { LanguageField } from '../language/LanguageField.tsx';
import { useTexts } from '../language/texts.ts';
import { prepareOffline } from '../offline/offline.ts';
import { Builder } from './builder/Builder.tsx';
import { builderTexts } from './builder/texts.ts';
import { ClassPage } from './class/ClassPage.tsx';
import { classTexts } from './class/texts.ts';
import './teacher.css';

export default function TeacherPage({ route, link }: { route: Route; link: Link | undefined }): ReactElement {
  const { title: builder, play } = useTexts(builderTexts);
  const pages = { [Route.BUILDER]: builder, [Route.CLASS]: useTexts(classTexts).title, '#': play };
  useEffect(prepareOffline, []);
  return (
    <div className="teacher">
      <header>
        <Logo />
        <nav className="row">
          {Object.entries(pages).map(([href, label]) => (
            <a key={href} className="button" href={href} aria-current={href === route ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
        <LanguageField />
      </header>
      <main>{route === Route.CLASS ? <ClassPage /> : <Builder link={link} />}</main>
    </div>
  );
}
