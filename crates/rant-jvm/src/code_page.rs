//! The default encoding of Ant's JVM on Windows.

use rant_platform::machine;
use rant_types::charset::Charset;

use crate::{Jdk, environment, jvm_options};

/// The encoding that Ant would use where none is named, if the system has code pages and it is
/// not UTF-8. From Java 18 on, it is UTF-8 unless `file.encoding` says otherwise.
pub fn default_charset() -> Option<Charset> {
    let page = machine::code_page()?;
    let version = Jdk::find().ok().map(|jdk| jdk.version());
    let options = jvm_options::in_effect(&environment::ant_opts(), || version == Some(8));
    let charset = match options.iter().rev().find_map(|it| it.strip_prefix("-Dfile.encoding=")) {
        Some(name) if name != "COMPAT" => Charset::named(name),
        None if version.is_none_or(|it| it >= 18) => return None,
        _ => Charset::named(&format!("windows-{page}")),
    };
    charset.ok().filter(|&it| it != Charset::UTF_8)
}
