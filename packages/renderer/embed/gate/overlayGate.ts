import { createGate } from './createGate';
import { shareScreen } from './shareScreen';
import type { Gate } from './types';

/** The gate of every layout that covers a part of the page. */
export const overlayGate: Gate = (frame, context) => createGate(frame, context, shareScreen(frame, context));
