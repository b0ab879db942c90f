import { Option, type Command } from 'commander';
import { trueOrFalse } from './arguments';

/** MACCU's flags have one dash and several letters, which Commander knows only with two. */
export function maccuOption(flags: string, description: string): Option {
  const option = new Option(`-${flags}`, description);
  option.flags = flags;
  return option;
}

export function withMaccuFlags(args: string[], program: Command): string[] {
  const options = program.commands.find((command) => command.name() === args[0])?.options ?? [];
  const spelled = new Map(options.map((option) => [option.flags.split(' ')[0], option.long]));
  return args.map((arg) => (/^-[A-Za-z]/.test(arg) && spelled.get(arg)) || arg);
}

/** Takes true or false in any letter case, or stands alone. */
export function maccuBoolean(flag: string, description: string, initial = false): Option {
  return maccuOption(`${flag} [true|false]`, description).argParser(trueOrFalse).default(initial);
}
