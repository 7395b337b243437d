/** This file is loaded before Zone.js or a mock clock can replace the timers. */
export const realTimeout = setTimeout;

/**
 * Waits until what has been thrown is reported. That takes a task for a rejection, and another if
 * RxJS or Angular passes the error on with a timer.
 */
export const afterReports = (then: () => void): void => void realTimeout(() => realTimeout(then));
