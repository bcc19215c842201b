//! Turns Ant's spelling of flags (`-buildfile x`, `-Dx y`) into the one that clap reads.

use std::ffi::OsString;

use clap::{Arg, Command};
use rant_engine::{Error, Result, did_you_mean, paths};

/// Gives every flag two dashes, and joins it to its value, which may itself start with a dash.
pub(super) fn for_clap(
    words: impl Iterator<Item = OsString>,
    command: &Command,
) -> Result<Vec<OsString>> {
    let (mut words, mut spelt) = (words.peekable(), Vec::new());
    while let Some(word) = words.next() {
        let text = paths::to_text(&word).into_owned();
        if text == "--" {
            spelt.push(word);
            spelt.extend(words.by_ref());
        } else if text == "-version" {
            spelt.push("--ant-version".into());
        } else if let Some(define) = text.strip_prefix("-D") {
            spelt.push(format!("--define={}", definition(define, &mut words)?).into());
        } else if text.starts_with('-') {
            let (name, value) = text.split_once('=').unzip();
            let flag = flag_named(name.unwrap_or(&text), command)?;
            let mut word = OsString::from(format!("--{}", flag.get_long().unwrap_or_default()));
            let value = match value {
                Some(value) => Some(paths::from_text(value).into_owned().into()),
                None if needs_value(flag) => Some(words.next().ok_or_else(|| no_value(flag))?),
                None => words.next_if(|next| is_choice(flag, next)),
            };
            word.extend(value.into_iter().flat_map(|value: OsString| ["=".into(), value]));
            spelt.push(word);
        } else {
            spelt.push(word);
        }
    }
    Ok(spelt)
}

/// `name=value`, from what follows `-D` and, where that is not all, the next word.
fn definition(start: &str, words: &mut impl Iterator<Item = OsString>) -> Result<String> {
    if start.contains('=') {
        return Ok(start.to_owned());
    }
    let missing = || {
        Error::new(format_args!("Missing value for property {start}"))
            .with_help("write -Dname=value".to_owned())
    };
    let next = paths::to_text(&words.next().ok_or_else(missing)?).into_owned();
    Ok(if start.is_empty() && next.contains('=') { next } else { format!("{start}={next}") })
}

/// The flag that `written` means, with one dash or two.
pub(crate) fn flag_named<'a>(written: &str, command: &'a Command) -> Result<&'a Arg> {
    let name = written.strip_prefix("--").unwrap_or(&written[1..]);
    let is_meant = |flag: &&Arg| {
        flag.get_short().is_some_and(|short| name.chars().eq([short]))
            || long_names(flag).any(|long| long == name)
    };
    command.get_arguments().find(is_meant).ok_or_else(|| {
        let dashes = &written[..written.len() - name.len()];
        let names = command.get_arguments().flat_map(long_names);
        let help = did_you_mean(written, names.map(|name| format!("{dashes}{name}")));
        Error::new(format_args!("Unknown argument: {written}"))
            .with_help(help.unwrap_or_else(|| "`rant --help` lists the options".to_owned()))
    })
}

fn long_names(flag: &Arg) -> impl Iterator<Item = &str> {
    flag.get_long().into_iter().chain(flag.get_all_aliases().into_iter().flatten())
}

pub(crate) fn needs_value(flag: &Arg) -> bool {
    flag.get_action().takes_values() && flag.get_num_args().is_none_or(|it| it.min_values() > 0)
}

/// Whether `word` is the optional value of `flag`, and not a target.
fn is_choice(flag: &Arg, word: &OsString) -> bool {
    flag.get_action().takes_values()
        && flag.get_possible_values().iter().any(|it| word == it.get_name())
}

fn no_value(flag: &Arg) -> Error {
    let (what, name) = match flag.get_long().unwrap_or_default() {
        "file" => ("buildfile", "buildfile"),
        "logfile" => ("log file", "log"),
        name @ ("logger" | "listener" | "inputhandler") => ("classname", name),
        name @ "propertyfile" => ("property filename", name),
        name => ("value", name),
    };
    Error::new(format_args!("You must specify a {what} when using the -{name} argument"))
}
