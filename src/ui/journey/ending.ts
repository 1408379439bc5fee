import { createContext, type ReactNode } from 'react';

/** What the end of a lesson offers before anything else: the way its results reach the teacher. */
export const Ending = createContext<ReactNode>(null);
