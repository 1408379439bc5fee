/** `imsmanifest.xml`: one item, which talks to the platform. It has no mastery score, which would fail a student between two sittings. */
import { PAGE } from '../offline/site-list.ts';

/** XML has no way to write most control characters, or half of a pair of surrogates. */
function escapeXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&"'<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The identifiers come from the lesson's, so a platform keeps its marks when an edited package replaces this one. */
export function writeManifest(lesson: string, title: string, paths: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="shellkeep-${lesson}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course-${lesson}">
    <organization identifier="course-${lesson}">
      <title>${escapeXml(title)}</title>
      <item identifier="lesson-${lesson}" identifierref="game" isvisible="true">
        <title>${escapeXml(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="game" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
${paths.map((path) => `      <file href="${escapeXml(path)}"/>`).join('\n')}
    </resource>
  </resources>
</manifest>
`;
}
