import { resolve } from 'node:path';
import { causeOf, EXIT, type ExitCode } from '../failure.js';
import type { FixFlags } from '../fix/flags.js';
import { print, printAside } from '../output/streams.js';
import { printableJson } from '../output/text.js';
import type { EventName, WriteEvent } from './event.js';
import { locate } from './locate.js';
import { failureMessage, repairMessage } from './message.js';
import { repairWritten } from './repair.js';

/** The agents read the JSON of a hook that exits 0. */
async function tell(event: EventName, message: string, isFailure: boolean): Promise<ExitCode> {
  switch (event) {
    case 'PostToolUse':
      await print(
        printableJson({
          // This one is for the user, whose config or permissions are at fault.
          systemMessage: isFailure ? message : undefined,
          hookSpecificOutput: { hookEventName: event, additionalContext: message },
        }),
      );
      return EXIT.fine;
    case 'postToolUse':
      await print(printableJson({ additional_context: message }));
      return EXIT.fine;
    case 'afterFileEdit':
      // This event has no output fields, so only a person who reads Cursor's log can be told.
      await printAside(`${message}\n`);
      return isFailure ? EXIT.failed : EXIT.fine;
  }
}

/** Outside a repository, the working folder bounds the search for `.gitignore` and for markers' sources. */
function enter(folder: string): void {
  try {
    process.chdir(folder);
  } catch {
    // The agent may have removed its folder, and the file's path is absolute.
  }
}

/** Repairs the file of an event, and answers as that event's protocol asks. */
export async function respond(event: WriteEvent, flags: FixFlags): Promise<ExitCode> {
  const place = locate(event);
  if (!place) return EXIT.fine;
  const config = flags.config && resolve(flags.config);
  enter(place.folder);
  let message: string;
  try {
    const repair = await repairWritten(place, { ...flags, config });
    message = repair ? repairMessage(place, repair) : '';
  } catch (error) {
    return tell(event.name, failureMessage(place, causeOf(error)), true);
  }
  return message === '' ? EXIT.fine : tell(event.name, message, false);
}
