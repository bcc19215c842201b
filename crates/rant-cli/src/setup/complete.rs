//! Tells the completion scripts what may come next on a command line.

use clap::{Arg, CommandFactory};

use crate::args::{Args, BuildArgs, flag_named, needs_value};
use crate::{answers, logger};

/// The answer that leaves the word to the shell's own completion of file names.
const FILES: &str = ":files";

/// A line for each candidate, with a tab before its description.
///
/// The targets of `args` are the words so far; the last is the one being typed.
pub(super) fn candidates(args: &Args) -> String {
    let Some((current, before)) = args.targets.split_last() else { return String::new() };
    let command = Args::command();
    let flag = |word: &String| word.starts_with('-').then(|| flag_named(word, &command).ok())?;
    let all = match before.last().and_then(flag).filter(|it| needs_value(it)) {
        Some(flag) if matches!(value_name(flag), "FILE" | "DIR" | "PATH") => {
            return FILES.to_owned();
        }
        Some(flag) if value_name(flag) == "CLASS" => {
            logger::native_classes().map(str::to_owned).collect()
        }
        Some(flag) => {
            flag.get_possible_values().iter().map(|it| it.get_name().to_owned()).collect()
        }
        None if current.starts_with('-') => {
            // Ant's spelling, once the user has chosen it.
            let dashes = if current.len() == 1 || current.starts_with("--") { "--" } else { "-" };
            let shown = command.get_arguments().filter(|it| !it.is_hide_set());
            shown
                .filter_map(|it| Some(format!("{dashes}{}\t{}", it.get_long()?, it.get_help()?)))
                .collect()
        }
        None => {
            let value_of = |id| {
                let pair = before
                    .windows(2)
                    .rfind(|pair| flag(&pair[0]).is_some_and(|it| it.get_id() == id));
                pair.map(|pair| pair[1].clone().into())
            };
            targets(
                &BuildArgs {
                    file: value_of("file"),
                    find: value_of("find"),
                    ..BuildArgs::default()
                },
                args,
            )
        }
    };
    all.into_iter().filter(|it| it.starts_with(current)).collect::<Vec<_>>().join("\n")
}

fn value_name(flag: &Arg) -> &str {
    flag.get_value_names().and_then(<[_]>::first).map_or("", |name| name.as_str())
}

/// Those that can be typed. A buildfile with a fault has none.
fn targets(given: &BuildArgs, args: &Args) -> Vec<String> {
    let listing =
        answers::inquiry(given, args, &|_, _| ()).and_then(|(inquiry, file)| inquiry.list(&file));
    let all = listing.map(|it| it.targets).unwrap_or_default();
    let typeable = all
        .iter()
        .filter(|it| !it.name().starts_with('-') && !it.name().contains(char::is_control));
    let about = |text: &str| text.replace(char::is_control, " ");
    typeable
        .map(|it| format!("{}\t{}", it.name(), about(it.description().unwrap_or_default())))
        .collect()
}
