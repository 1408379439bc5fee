/** The `<meta>` element that makes a page a SCORM package. It holds the fragment of the lesson's link. */
export const LESSON_META = 'shellkeep-lesson';
